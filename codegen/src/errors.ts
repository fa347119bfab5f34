/** A fault in what the generator was asked for, or in the folder that it was to write to. */
export class CodegenError extends Error {
  override readonly name: string = 'CodegenError';
}
