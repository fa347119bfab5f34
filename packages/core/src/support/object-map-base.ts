import { MapBase } from './map-base.js';
import { INSPECT, type InspectArguments, unlessCircular } from './printing.js';

/** The base of a map that holds objects, and so may hold itself. Other maps bundle no such guard. */
export abstract class ObjectMapBase<K, V> extends MapBase<K, V> {
  /** The class, the size and every entry, as text. */
  override toString(): string {
    return unlessCircular(this, () => super.toString());
  }

  protected override [INSPECT](...args: InspectArguments): string {
    return unlessCircular(this, () => super[INSPECT](...args));
  }
}
