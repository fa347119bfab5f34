import { expect, test } from 'vitest';
import { inRepo, node } from '../support/scratch.js';

/** The globals that a runtime must have. Every other one is deleted. */
const NEEDED =
  `globalThis undefined NaN Infinity Object Function Array Number Boolean String Symbol BigInt
  Math RegExp Promise Proxy Reflect JSON Map Set WeakMap WeakSet Error TypeError RangeError ArrayBuffer
  DataView Date Uint8ClampedArray`.split(/\s+/);

const program = (kept) => `
  import { createRequire } from 'node:module';
  const require = createRequire(process.cwd() + '/');
  const { log } = console;
  for (const name of Object.getOwnPropertyNames(globalThis)) {
    if (!${JSON.stringify([...NEEDED, ...kept])}.includes(name) && !/\\dArray$/.test(name)) delete globalThis[name];
  }
  const { ArrayMap, PropertyMap } = require('@unboxed/compact');
  const { countBy, isAccelerated, unique } = require('@unboxed/columns');
  const string = require('@unboxed/string');
  const { StringIntHashMap } = string;

  const records = Array.from({ length: 20_000 }, (_, n) => new PropertyMap().set('a', 1).set('k' + n, n));
  const column = new Int32Array(400_000).map((_, n) => Math.imul(n >> 1, 0x2545f491));
  const map = new StringIntHashMap([['é'.repeat(70_000), 1]]);
  const streamed = await string.deserializeStream(StringIntHashMap, string.serializeStream(map));
  const moved = string.attach(StringIntHashMap, string.transfer(map.clone()).handle);
  let refusal;
  try {
    string.share(map);
  } catch ({ message }) {
    refusal = message.split(';')[0];
  }
  const objects = new ArrayMap(records.slice(0, 20).map((key) => [key, Symbol()]));
  log(JSON.stringify([
    records[19_999].get('k19999'), countBy(column).keys.length, isAccelerated(), streamed.equals(map),
    moved.equals(map), objects.has(records[7]), unique(['é'.repeat(99), 'a'])[0].length, refusal,
  ]));`;

test.each([
  [[], false],
  [['WebAssembly'], true],
])(
  'all works with the globals of ECMAScript that every runtime has, and %j',
  (kept, isAccelerated) => {
    const { stdout, stderr } = node(['--input-type=module', '-e', program(kept)], inRepo('test'));
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual([
      ...[19_999, 200_000, isAccelerated, true, true, true, 99],
      'share: there is no SharedArrayBuffer here',
    ]);
  },
);
