/**
 * The number of the runtime that this generator writes for. It is core's `RUNTIME_NUMBER`, and a test
 * keeps the two alike.
 */
export const RUNTIME_NUMBER: number = 3;
