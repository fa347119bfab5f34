import { same } from './assert.js';

/** Checks the private state of a hash table. */
function checkHashTable(table) {
  const slots = table._slots;
  same(table.size <= table.capacity && table.capacity < slots, true, 'a slot is always empty');
  let full = 0;
  for (let slot = 0; slot <= slots; slot++) {
    if (!table._holds(slot)) {
      if (Array.isArray(table._values)) same(table._values[slot], undefined, 'an empty slot');
      continue;
    }
    full++;
    same(
      table.indexOf(...[table.keyAt(slot)].flat()),
      slot,
      'the probe from its home reaches a key',
    );
  }
  same(full, table.size, 'full slots');
}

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
  if (subject.isHash) checkHashTable(collection);
  if (subject.kind === 'sparse-array') checkAscending(collection);
  if ('capacity' in collection) same(collection.capacity >= collection.size, true, 'capacity');
}
