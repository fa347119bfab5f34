// The process of cold.ts. It prints the milliseconds for setting so many keys and then getting them.
import { setTimeout } from 'node:timers/promises';
import { ByHand } from './by-hand.js';
import { KINDS } from '../keys.js';
import { mapClassOf } from '../library.js';
import { timed } from '../measure.js';

type IntMap = Pick<ByHand, 'get' | 'set'>;

function fill(map: IntMap, keys: Int32Array): IntMap {
  for (let i = 0; i < keys.length; i++) map.set(keys[i]!, i);
  return map;
}

function lookUp(map: IntMap, keys: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum = (sum + (map.get(keys[i]!) ?? 0)) | 0;
  return sum;
}

const [contender, size] = process.argv.slice(2);
const Class = contender === 'by hand' ? ByHand : await mapClassOf(contender!, 'Int');
const keys = KINDS.int.list(Number(size), (i) => i) as Int32Array;
// V8 is still compiling what made the keys.
await setTimeout(50);
console.log(JSON.stringify(timed(1e6, () => lookUp(fill(new Class(), keys), keys))));
