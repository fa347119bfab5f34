// What tests of cost know of the tables behind the column functions.
import { strictEqual } from 'node:assert';
import { Codebook } from '../../packages/columns/dist/codecs/codebook.js';
import { readKeys } from '../../packages/columns/dist/read/arguments.js';
import { Call } from '../../packages/columns/dist/read/call.js';
import { BUCKET } from '../../packages/columns/dist/simd/layout.js';

/** The table of whole keys, once some columns have been added: in one call, or to one that lasts. */
export function tableAfter(calls, isReusable) {
  const all = calls.map((keys) => readKeys(new Call('test'), 'keys', keys));
  const codebook = new Codebook(all[0], isReusable);
  for (const keys of all) codebook.search(keys, 'add', () => {});
  return codebook.whole.table;
}

export const tableOf = (...parts) => tableAfter([parts], false);

/** Each key's bucket, hash and entry, which for words is its ordinal, in the order of the index. */
export function slotsOf({ block, index, buckets }) {
  const { words } = block.open(false);
  return Array.from({ length: buckets }, (_, bucket) => {
    const at = (block.address + index + bucket * BUCKET) / 4;
    return Array.from({ length: words[at + 7] }, (_, slot) => ({
      bucket,
      hash: words[at + slot] >>> 0,
      ordinal: words[at + 8 + slot],
    }));
  }).flat();
}

/** How far each key of an index lies from its home, and its hash. */
function eachKey({ block, index, buckets, slots }, visit) {
  if (slots) {
    const count = slots.length / 2;
    for (let slot = 0; slot < count; slot++)
      if (slots[2 * slot + 1] !== 0) visit((slot - slots[2 * slot]) & (count - 1), slots[2 * slot]);
    return;
  }
  const { words } = block.open(false);
  for (let bucket = 0; bucket < buckets; bucket++) {
    const at = (block.address + index + bucket * BUCKET) / 4;
    for (let slot = 0; slot < words[at + 7]; slot++) {
      const hash = words[at + slot] >>> 0;
      visit((bucket - Math.floor((hash / 2 ** 32) * buckets) + buckets) % buckets, hash);
    }
  }
}

/** The buckets or slots that a hit reads, and the other keys that it may be compared with, on average. */
export function meanCost(table) {
  if (table.window) return 1;
  const hashes = new Uint32Array(table.size);
  let [count, steps] = [0, 0];
  eachKey(table, (distance, hash) => {
    steps += distance;
    hashes[count++] = hash;
  });
  strictEqual(count, table.size);
  const twins = hashes.sort().filter((hash, i) => hash === hashes[i - 1]).length;
  return 1 + (steps + twins) / count;
}
