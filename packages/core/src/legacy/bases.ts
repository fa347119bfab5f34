// The base classes, for files whose schemas declare less than today's. They supply the rest, so that
// no other bundle has to. To `instanceof`, and to TypeScript, each is today's class.
import * as map from '../collection/map-base.js';
import * as objectMap from '../collection/object-map-base.js';
import { schemaOf, type Traits } from '../collection/schema.js';
import * as set from '../collection/set-base.js';
import { olderTraitsOf } from './schemas.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript asks for it in a mixin.
function forOlderFiles<Class extends abstract new (...args: any[]) => object>(Base: Class): Class {
  abstract class Older extends Base {
    static override [Symbol.hasInstance](value: unknown): boolean {
      return Function.prototype[Symbol.hasInstance].call(this === Older ? Base : this, value);
    }

    get _traits(): Traits | undefined {
      const schema = schemaOf(this);
      return schema && olderTraitsOf(schema);
    }
  }
  return Older;
}

export const MapBase: typeof map.MapBase = /* @__PURE__ */ forOlderFiles(map.MapBase);
export type MapBase<K, V> = map.MapBase<K, V>;

export const ObjectMapBase: typeof objectMap.ObjectMapBase = /* @__PURE__ */ forOlderFiles(
  objectMap.ObjectMapBase,
);
export type ObjectMapBase<K, V> = objectMap.ObjectMapBase<K, V>;

export const SetBase: typeof set.SetBase = /* @__PURE__ */ forOlderFiles(set.SetBase);
export type SetBase<K extends Input, Input = K> = set.SetBase<K, Input>;
