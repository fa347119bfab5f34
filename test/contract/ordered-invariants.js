// The invariants that head the layouts in templates/kinds/ordered, for an ordered collection.
import { layoutOf, loopsOf } from '../support/internals.js';
import { same } from './assert.js';
import { checkBitmap } from './bitmap-invariants.js';

const range = (length) => [...Array(length).keys()];

function checkTable(c, full) {
  const table = c._table;
  const pointed = [...table.pointers].map((pointer) => (pointer >>> table.slotShift) - 1);
  const slots = pointed.filter((slot) => slot >= 0);
  const hashed = pointed.slice(0, table.slots).filter((slot) => slot >= 0).length;
  same(slots.filter((slot) => table.holds(slot)).length, c._size, 'pointers to entries');
  same(new Set(slots).size, slots.length, 'slots with a pointer');
  same(Math.max(-1, ...slots) < c._end, true, 'no pointer leads past the end');
  same(hashed, table.hashed, 'hashed pointers');
  same(hashed <= table.limit && table.limit < table.slots, true, 'an element is always 0');
  same(
    range(table.slots).find((at) => ((table.full[at >> 5] >> at) & 1) !== +(pointed[at] >= 0)),
    undefined,
    'an element whose bit is wrong',
  );
  same(
    range(table.inStep).find((slot) => pointed[table.slots + table.lead + slot] !== slot),
    undefined,
    'a slot that is taken to be in step, and is not',
  );
  if (c._size > 0) same(table.last(c._end), full.at(-1), 'the last slot');
  const count = (table.capacity >> 5) + 1;
  const isWrong = (at) =>
    ((table.holes[count + (at >> 5)] >> at) & 1) !== +(table.holes[at] !== -1);
  same(range(count).find(isWrong), undefined, 'a word of holes whose bit is wrong');
  checkBitmap(table.holes.subarray(count), count);
  same(table.room <= Math.min(table.limit - hashed, table.capacity - c._end), true, 'the room');
  same(table.pastHoles(c._end), c._end, 'no hole is past the end');
  if (!Array.isArray(table.values)) return;
  same(
    table.values.some((value, slot) => value !== undefined && !(slot < c._end && c._holds(slot))),
    false,
    'a value in a slot with no entry',
  );
}

/** Checks the private state of an ordered map or set. */
export function checkOrderedTable(c) {
  const full = range(c._end).filter((slot) => c._holds(slot));
  same([full.length, c._head], [c._size, full[0] ?? c._end], 'the full slots, and the first');
  same(c._end <= c._capacity, true, 'the end is within the capacity');
  same(c._hasGaps === 0 && c._size < c._end, false, 'a hole, and indexes that are positions');
  if (layoutOf(c) !== 'small') checkTable(c, full);
  if (c._arena) {
    const sizes = full
      .map((slot) => c._key(slot))
      .map((key) => key.byteLength ?? new TextEncoder().encode(key).length);
    const live = sizes.reduce((sum, size) => sum + size + (size < 255 ? 1 : 5), 0);
    same(c._arena.live, live, 'the bytes of the keys that are present');
  }
  for (const slot of full) same(c._find(...[c._key(slot)].flat()), slot, 'a search reaches a key');
  same(
    loopsOf(c).some((place) => place.slot >= c._end),
    false,
    'a loop past the end',
  );
}
