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
  override readonly name: string = 'FormatError';
  readonly code: FormatErrorCode;

  constructor(code: FormatErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
