import { StringHashSet, StringIntHashMap } from '@unboxed/string';
import { describe, expect, test } from 'vitest';
import { checkOrderedTable } from '../contract/ordered-invariants.js';
import { withFailingAllocation } from '../support/memory.js';
import { inRepo, node } from '../support/scratch.js';

const keyOf = (n, length = 16) => `${n}`.padStart(length, '-');

function filled(count, length) {
  const map = new StringIntHashMap();
  for (let n = 0; n < count; n++) map.set(keyOf(n, length), n);
  return map;
}

/** What a script prints, in a process of its own. */
function run(script, ...flags) {
  const source = `import { StringIntHashMap } from '@unboxed/string'; ${script}`;
  const { stdout, stderr } = node(
    ['--expose-gc', ...flags, '--input-type=module', '-e', source],
    inRepo('test'),
  );
  expect(stderr).toBe('');
  return stdout.trim();
}

test('an Int entry takes its key and at most 28 bytes, over a doubling', () => {
  const maps = Array.from({ length: 12 }, (_, i) => filled(Math.round(1e4 * 2 ** (i / 12))));
  const bytes = maps.reduce((sum, map) => sum + map.byteLength / map.size, 0) / 12;
  expect(bytes).toBeGreaterThan(16 + 18);
  expect(bytes).toBeLessThan(16 + 28);
});

describe.each([
  [3, 10_000],
  [100, 500],
  [5000, 16],
  [5000, 200],
])('with %i keys of %i bytes', (size, length) => {
  test.each([
    ['a queue', (map, n) => map.set(keyOf(size + n, length), n).deleteFirst()],
    ['a stack', (map, n) => map.set(keyOf(size + n, length), n).deleteLast()],
    ['keys that leave and come back', (map, n) => map.set(map.deleteFirst(), n)],
    ['keys that move', (map) => map.moveToEnd(map.firstKey())],
  ])('%s stays steady, and copies few bytes for each that it is given', (_, step) => {
    const map = filled(size, length);
    const steps = Math.max(10 * size, 500);
    const limit = 3 * map.byteLength;
    let [arena, copied, most] = [map._arena, 0, 0];
    for (let n = 0; n < steps; n++) {
      step(map, n);
      if (map._arena !== arena) copied += (arena = map._arena).live;
      if (n % 7 === 0) most = Math.max(most, map.byteLength);
    }
    expect([map.size, most < limit, copied < 8 * steps * (length + 5)]).toEqual([size, true, true]);
    checkOrderedTable(map);
  });
});

test('one huge key is not copied again and again for the short ones that come and go beside it', () => {
  const map = new StringIntHashMap([['x'.repeat(3e6), 0]]);
  const arenas = new Set();
  for (let n = 0; n < 100_000; n++) arenas.add(map.set(keyOf(n), n)._arena) && map.deleteLast();
  expect(arenas.size).toBeLessThan(7);
});

test('trim, a bulk deletion and clear each free the bytes of deleted keys', () => {
  const [trimmed, thinned, cleared] = [0, 1, 2].map(() => filled(3000, 1000));
  trimmed.deleteFirst();
  trimmed.trim();
  thinned.deleteIf((n) => n >= 100);
  cleared.clear();
  expect(trimmed._arena.byteLength).toBeLessThan(2999 * 1006);
  expect(thinned.byteLength).toBeLessThan(110 * 1000);
  expect(cleared._arena.byteLength).toBe(0);
});

test('it is whole if any allocation fails while the bytes of deleted keys are freed', () => {
  const map = filled(200, 2000);
  for (let n = 0; n < 150; n++) map.deleteFirst();
  const before = [...map];
  let failing = 0;
  for (; map.size === 50; failing++) {
    try {
      withFailingAllocation(failing % 4, () => map.set('new', 1));
    } catch (error) {
      expect([error.message, [...map]]).toEqual(['Array buffer allocation failed', before]);
      if (failing > 12) map.set('new', 1);
    }
    checkOrderedTable(map);
  }
  expect([failing > 1, map._arena.dead]).toEqual([true, 0]);
});

test('past the limit on the bytes of its keys, a write throws and changes nothing', () => {
  const set = new StringHashSet(['a', 'b', 'c', 'd']);
  // As if it held 3 GiB, but for ten bytes.
  set._arena.live = 3 * 2 ** 30 - 10;
  const bytes = set.byteLength;
  for (const write of [() => set.add('0123456789'), () => set.addBytes(Buffer.alloc(10), 0, 10)]) {
    expect(write).toThrow(
      new RangeError(
        'StringHashSet: the keys would take 3221225473 bytes, and the limit is 3221225472',
      ),
    );
  }
  expect([[...set.add('a')].join(), set.capacity, set.byteLength]).toEqual(['a,b,c,d', 4, bytes]);
  set.delete('a');
  expect(set.add('0123456789').size).toBe(4);
});

test('no string that it is given stays alive, nor the room that a long one needed', () => {
  const growth = run(`
    const used = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
    const map = new StringIntHashMap();
    const before = used();
    for (let n = 0; n < 50; n++) map.set(Buffer.alloc(500_000, n + ' ').toString().slice(0, 40), n);
    map.has(Buffer.alloc(20e6, 'x').toString());
    await new Promise((resolve) => setTimeout(resolve));
    console.log(map.size === 50 && used() - before);`);
  expect(parseInt(growth)).toBeLessThan(1e6);
});

test('a lookup allocates nothing, by string or by bytes', () => {
  const script = `
    const keys = Array.from({ length: 2000 }, (_, n) => ['key ', 'ключ ', '😀'][n % 3] + n);
    const arrays = keys.map((key) => Buffer.from(key));
    const map = new StringIntHashMap(keys.slice(1000).map((key) => [key, 1]));
    function lookUp() {
      let sum = 0;
      for (let i = 0; i < 1e6; i++) {
        sum += map.getOrDefault(keys[i % 2000], 0) + (map.getBytes(arrays[i % 2000], 0, arrays[i % 2000].length) ?? 0);
      }
      return sum;
    }
    lookUp();
    gc();
    const before = process.memoryUsage().heapUsed;
    console.log(lookUp() === 1e6 && process.memoryUsage().heapUsed - before);`;
  // With so large a nursery, no collection hides what is allocated.
  expect(parseInt(run(script, '--min-semi-space-size=128'))).toBeLessThan(500_000);
});
