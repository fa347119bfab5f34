import { same } from './assert.js';
import { checkHashTable, checkMinimalTable } from './hash-invariants.js';
import { checkOrderedTable } from './ordered-invariants.js';
import { checkSorted } from './sorted-invariants.js';

/** Checks what must hold between any two calls, beyond what the model can see. */
export function checkInvariants(subject, collection) {
  if (subject.Class._isMinimal) return checkMinimalTable(collection);
  if (subject.isHash) checkHashTable(collection);
  if (subject.isOrdered) checkOrderedTable(collection);
  if (subject.isSorted) checkSorted(subject, collection);
  if ('capacity' in collection) same(collection.capacity >= collection.size, true, 'capacity');
}
