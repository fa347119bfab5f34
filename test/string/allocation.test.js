import { expect, test } from 'vitest';
import { inRepo, node } from '../support/scratch.js';

/** Prints the bytes of the heap that a million lookups take, in two arrays by turns, once they are compiled. */
const program = (name, folder) => `
  import { ${name} as Class } from '@unboxed/${folder}';
  const arrays = [0, 1].map(() => Buffer.from(Array.from({ length: 3000 }, (_, n) => (n % 9 ? '' : '\u00e9') + n).join('')));
  const map = new Class();
  for (let at = 0; at < 5000; at += 2) if (arrays[0].subarray(at, at + 9).every((byte) => byte < 128)) map.setBytes(arrays[0], at, at + 9, at);
  function lookUp(count) {
    let found = 0;
    for (let i = 0; i < count; i++) {
      const at = i % 5000;
      const bytes = arrays[i & 1];
      found += map.hasBytes(bytes, at, at + 9) + (map.getBytes(bytes, at, at + 9) === at) + (map.indexOfBytes(bytes, at, at + 9) >= 0);
    }
    return found;
  }
  for (let round = 0; round < 100; round++) lookUp(10_000);
  gc();
  const before = process.memoryUsage().heapUsed;
  const found = lookUp(1e6);
  console.log(JSON.stringify([found > 1e5, process.memoryUsage().heapUsed - before]));`;

test.each([
  ['StringIntHashMap', 'string'],
  ['BinaryIntHashMap', 'binary'],
])('a lookup by a range in a %s allocates nothing', (name, folder) => {
  // With so large a young generation, nothing is collected before it has been counted.
  const flags = [
    '--expose-gc',
    '--min-semi-space-size=256',
    '--max-semi-space-size=256',
    '--no-concurrent-recompilation',
  ];
  const { stdout } = node(
    [...flags, '--input-type=module', '-e', program(name, folder)],
    inRepo('test'),
  );
  const [hasHits, bytes] = JSON.parse(stdout);
  expect([hasHits, bytes < 500_000]).toEqual([true, true]);
});
