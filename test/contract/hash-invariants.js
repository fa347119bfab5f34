// The invariants that head the layouts in templates/kinds/hash, for a hash collection.
import { layoutOf } from '../support/internals.js';
import { same } from './assert.js';
import { checkBitmap } from './bitmap-invariants.js';

const range = (length) => [...Array(length).keys()];

function checkCells(c) {
  const stride = c._cells.length / c.capacity;
  if (c.capacity <= c._schema.scanned) return;
  const links = range(c.capacity).map((slot) => c._cells[stride * slot]);
  const targets = links.flatMap((cell) => [cell & 0xff, (cell >> 8) & 0xff, cell >> 16]);
  same(
    targets.filter(Boolean).sort((a, b) => a - b),
    range(c._size).map((slot) => slot + 1),
    'one link leads to each entry, and none elsewhere',
  );
  same(
    links.slice(c._size).some((cell) => cell & 0xff),
    false,
    'an empty slot leads on',
  );
}

function checkTable(c) {
  const table = c._table;
  const full = range(table.end).filter((slot) => table.holds(slot));
  const direct = full.filter((slot) => slot >= table.slots);
  const hashed = full.length - direct.length;
  same([full.length, direct.length], [c._size, table.direct], 'full slots');
  same(hashed <= table.limit && table.limit < table.slots, true, 'a slot is always empty');
  same(table.origin < table.slots && !table.holds(table.origin), true, 'the origin is empty');
  checkBitmap(table.words.subarray(table.bitmapAt), table.end);
  same(table.room <= Math.min(table.limit - hashed, table.capacity - c._size), true, 'the room');
  same(table.seed, c._seed, 'the seed');
  const readers = ['_word', ...range(8).map((word) => `_word${word}`)].filter((name) => name in c);
  const hasKey = (slot) => readers.some((name) => c[name](slot) !== 0);
  same(
    range(table.slots).find((slot) => !table.holds(slot) && hasKey(slot)),
    undefined,
    'a key in an empty slot',
  );
  if (!Array.isArray(table.values)) return;
  same(
    table.values.some((value, slot) => value !== undefined && !table.holds(slot)),
    false,
    'a value in an empty slot',
  );
}

/** Checks the private state of a hash map or set. */
export function checkHashTable(c) {
  if (layoutOf(c) === 'small') checkCells(c);
  else checkTable(c);
  for (let slot = 0; slot < c._slots; slot++) {
    if (!c._holds(slot)) continue;
    const key = [c._key(slot)].flat();
    same(c._find(...key), slot, 'a search reaches a key');
  }
}

/** The same for a minimal class, ordered or not. */
export function checkMinimalTable({ _table: table, _size: size }) {
  const full = range(table.slots).filter((slot) => table.holds(slot));
  same(full.length, size, 'full slots');
  same(table.room >= 0 && size + table.room <= 0.75 * table.slots, true, 'the room');
}
