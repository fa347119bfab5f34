/** Some of the keys of a sorted collection. A bound that is absent or `undefined` is no bound. */
export interface KeyRange<Bound = number | bigint> {
  readonly gt?: Bound | undefined;
  readonly gte?: Bound | undefined;
  readonly lt?: Bound | undefined;
  readonly lte?: Bound | undefined;
  /** Whether a loop goes from the greatest key to the least. */
  readonly reverse?: boolean | undefined;
}
