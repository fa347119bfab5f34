import { hashCodeOfAnything } from '../equality/hash-anything.js';
import { MapBase } from './map-base.js';
import { INSPECT, type InspectArguments, unlessCircular } from './printing.js';

/** The base of a map that may hold anything, itself included. Other maps bundle none of this. */
export abstract class ObjectMapBase<K, V> extends MapBase<K, V> {
  /** A 32-bit hash of the entries, whatever their order. Equal maps have the same one. */
  override hashCode(): number {
    return hashCodeOfAnything(this, true);
  }

  /** The class, the size and every entry, as text. */
  override toString(): string {
    return unlessCircular(this, () => super.toString());
  }

  /** @internal */
  protected override [INSPECT](...args: InspectArguments): string {
    return unlessCircular(this, () => super[INSPECT](...args));
  }
}
