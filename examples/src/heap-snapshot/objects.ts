import type { ObjectMapValue } from '../generated/ObjectMap.js';

/** What the example needs of a map from an object's id to its size, type and number of referrers. */
export interface Objects extends Iterable<[number, ObjectMapValue]> {
  readonly size: number;
  get(id: number): ObjectMapValue | undefined;
  set(id: number, object: ObjectMapValue): unknown;
  addTo(id: number, field: 'referrers', delta: number): unknown;
  forEach(callback: (object: ObjectMapValue, id: number) => void): void;
}

/** The same over a `Map` of objects, which are changed in place. */
export class MapOfObjects
  extends Map<number, { size: number; type: number; referrers: number }>
  implements Objects
{
  addTo(id: number, _: 'referrers', delta: number): void {
    this.get(id)!.referrers += delta;
  }
}
