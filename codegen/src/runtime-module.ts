/** The module that generated files import. The root package is built with its own path for it. */
export const RUNTIME_MODULE: string = '@unboxed/core/runtime';
