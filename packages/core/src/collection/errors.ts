// Messages are built here, so that a hot method holds only a test and a call.

/** Words a value for a message, without running any code of the caller's. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'bigint') return `${value}n`;
  return Object(value) === value ? `[${typeof value}]` : String(value);
}

/** The error for an argument that is not what its method takes. */
export function badArgument(
  owner: string,
  role: string,
  expected: string,
  value: unknown,
  ErrorClass: new (message: string) => Error = TypeError,
): Error {
  return new ErrorClass(`${owner}: ${role} must be ${expected}, not ${quote(value)}`);
}
