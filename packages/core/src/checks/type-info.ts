/** What is left of a row of the type table at run time. */
export interface TypeInfo {
  readonly name: string;
  /** What `typeof` may give for a value that is written, such as `bigint | number`, or `any`. */
  readonly accepts: string;
  /** The legal values, worded for an error message. */
  readonly range: string;
  /** The types to suggest for a number that is outside that range. */
  readonly others?: string;
  /** What to pass in place of a value of another type, for the end of an error message. */
  readonly advise?: (value: unknown) => string;
}
