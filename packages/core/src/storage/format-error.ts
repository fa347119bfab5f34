/** Why bytes could not be loaded. */
export type FormatErrorCode =
  | 'not-unboxed'
  | 'cut-short'
  | 'damaged'
  | 'trailing-bytes'
  | 'newer-version'
  | 'wrong-type'
  | 'duplicate-key';

/** Bytes that do not hold a whole collection of the class that was asked for. */
export class FormatError extends Error {
  /** Always `FormatError`. */
  override readonly name: string = 'FormatError';
  /** Why the bytes were refused. */
  readonly code: FormatErrorCode;

  /** An error with a code, and a message that names the cause. */
  constructor(code: FormatErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
