// The compact collections take a number, a bigint or a string as it is.
import { ArrayMap, ArraySet, PropertyMap } from '@unboxed/compact';
import { expect, test } from 'vitest';
import { sharedHashesIn } from '../support/internals.js';
import { nameOf, once, randomKeys } from './keys.js';

/** Builds and checks a collection, and returns it. */
function run(Class, { columns: [keys], count, length }) {
  const isMap = 'get' in Class.prototype;
  const items = Array.from(keys.slice(0, count), (key, i) => (isMap ? [key, i] : key));
  const c = new Class(items, Class === PropertyMap ? undefined : { seed: 1 });
  for (let i = 0; i < length; i++) {
    const isRight = isMap
      ? c.get(keys[i]) === (i < count ? i : undefined)
      : c.has(keys[i]) === i < count;
    if (!isRight) expect.fail(`the answer for key ${i} is wrong`);
  }
  expect(c.size).toBe(count);
  return c;
}

/** The keys that a search is compared with, on average. */
const costOf = (c) => 1 + sharedHashesIn(c) / c.size;
const costOfRandom = once((types, count) => costOf(run(ArraySet, randomKeys(types, count))));

export function testCompact({ types, keys }) {
  if (!/^(Double|Long|String)$/.test(nameOf(types))) return;
  test.each([ArrayMap, ArraySet])(
    'are all kept by %o, at about the cost of random ones',
    (Class) => {
      expect(costOf(run(Class, keys())) / costOfRandom(types, keys().count)).toBeLessThan(1.1);
    },
  );

  // At this size it has a `Map` inside, whose cost is not ours.
  if (nameOf(types) === 'String')
    test('are all kept by a PropertyMap', () => void run(PropertyMap, keys()));
}
