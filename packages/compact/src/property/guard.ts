import { ArgumentGuard } from '@unboxed/core/runtime';

/** The checks and errors of `PropertyMap`, and of its cursor. */
export const guard: ArgumentGuard = new ArgumentGuard('PropertyMap');
