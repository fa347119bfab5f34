// For a runtime whose Set has the set methods: ours must do all that it does, and nothing else.
import { deepStrictEqual } from 'node:assert';
import { ArraySet } from '@unboxed/compact';
import { IntHashSet } from '@unboxed/int';
import { IntOrderedSet } from '@unboxed/ordered';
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
console.log(count);
