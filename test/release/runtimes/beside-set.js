// For a runtime whose Set has the set methods: ours must do all that it does, and nothing else.
import { deepStrictEqual } from 'node:assert';
import { ArraySet } from '@unboxed/compact';
import { IntHashSet } from '@unboxed/int';
import { IntOrderedSet } from '@unboxed/ordered';
import { seeded } from '../../contract/beside-builtin.js';
import { SET_METHODS, watched } from '../../support/set-like.js';

const LISTS = [[], [1], [2], [1, 2], [2, 3], [3, 2, 2], [1, 2, 3], [4, 3, 2, 1]];

function outcome(set, method, keys, isInOrder) {
  const { other, log } = watched(keys);
  const result = set[method](other);
  if (typeof result === 'boolean') return [result, log];
  return [isInOrder ? [...result] : [...result].sort(), log];
}

let count = 0;
for (const Class of [IntHashSet, IntOrderedSet, ArraySet]) {
  for (const ours of LISTS) {
    const set = new Class(ours);
    for (const theirs of LISTS) {
      for (const method of SET_METHODS) {
        const rest = [method, theirs, Class === IntOrderedSet];
        deepStrictEqual(outcome(set, ...rest), outcome(new Set(set), ...rest));
        count++;
      }
    }
  }
}

/** The other's `has` and its iterator each add or delete a key of the set, as `draw` chooses. */
function meddled(set, method, keys, draw) {
  let changes = 4;
  const meddle = () => changes-- > 0 && set[draw(2) ? 'add' : 'delete'](1 + draw(5));
  const result = set[method]({
    size: keys.length,
    has: (key) => (meddle(), keys.includes(key)),
    *keys() {
      for (const key of keys) yield (meddle(), key);
      meddle();
    },
  });
  return [typeof result === 'boolean' ? result : [...result], [...set]];
}

for (const ours of LISTS) {
  for (const theirs of LISTS) {
    for (const method of SET_METHODS) {
      const [found, expected] = [IntOrderedSet, Set].map((Class) =>
        meddled(new Class(ours), method, theirs, seeded(count)),
      );
      deepStrictEqual([method, found], [method, expected]);
      count++;
    }
  }
}
console.log(count);
