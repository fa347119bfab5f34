/**
 * A place in a set, which starts before the first key. Its other members throw unless the last
 * `advance` gave `true` and its key is still there.
 */
export interface SetCursor<K> {
  /** Moves to the next entry, and returns whether there is one. */
  advance(): boolean;
  /** The key of the current entry. */
  readonly key: K;
  /** The key again, as a set's `forEach` and `entries` give it. */
  readonly value: K;
  /** Deletes the current entry. The next `advance` goes on with the one after it. */
  delete(): void;
}

/** A place in a map, as `SetCursor` is in a set. `Input` is what the map accepts as a value. */
export interface MapCursor<K, V extends Input, Input = V> extends Omit<SetCursor<K>, 'value'> {
  /** The value of the current entry. Assigning one that does not fit throws. */
  get value(): V;
  set value(value: Input);
}
