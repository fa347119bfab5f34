// Compiled, never run. Flechette's own declarations do not pass a strict check, so this is apart.
import { sumBy, unique } from '@unboxed/columns';
import type { Column } from '@uwdata/flechette';

declare const names: Column<string | null>;
declare const amounts: Column<number>;

export const distinct: (string | null)[] = unique(names);
export const sums: ArrayLike<number | bigint | string> = sumBy(names, amounts).sums;
// @ts-expect-error Its numbers may be decimals or 64-bit integers, which come back exactly.
export const numbers: number[] = unique(amounts);
