import { same } from './assert.js';
import { checkHashTable, checkMinimalTable } from './hash-invariants.js';
import { checkOrderedTable } from './ordered-invariants.js';

function checkAscending(array) {
  const keys = [...array.keys()];
  keys.forEach((key, index) => {
    same(array.indexOf(key), index, 'the index of a key');
    const before = keys[index - 1];
    if (index > 0) same(before < key || Number.isNaN(key), true, 'keys ascend, with NaN last');
  });
}

/** Checks what must hold between any two calls, beyond what the model can see. */
export function checkInvariants(subject, collection) {
  if (subject.Class._isMinimal) return checkMinimalTable(collection);
  if (subject.isHash) checkHashTable(collection);
  if (subject.isOrdered) checkOrderedTable(collection);
  if (subject.kind === 'sparse-array') checkAscending(collection);
  if ('capacity' in collection) same(collection.capacity >= collection.size, true, 'capacity');
}
