/** What the example needs of a multimap. */
export interface Lists {
  readonly size: number;
  add(key: number, value: number): unknown;
  forEachOf(key: number, callback: (value: number) => void): void;
  forEach(callback: (value: number, key: number) => void): void;
}

/** The same over a `Map` of arrays, as people write it. */
export class MapOfArrays implements Lists {
  size: number = 0;
  private readonly lists = new Map<number, number[]>();

  add(key: number, value: number): void {
    const list = this.lists.get(key);
    if (list) list.push(value);
    else this.lists.set(key, [value]);
    this.size++;
  }

  forEachOf(key: number, callback: (value: number) => void): void {
    this.lists.get(key)?.forEach(callback);
  }

  forEach(callback: (value: number, key: number) => void): void {
    this.lists.forEach((list, key) => list.forEach((value) => callback(value, key)));
  }
}
