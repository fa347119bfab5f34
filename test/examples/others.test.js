import { expect, test } from 'vitest';
import { inRepo, node } from '../support/scratch.js';

const run = (name) => node([inRepo(`examples/dist/${name}.js`)]).stdout;

test("the bunny has the edges that Euler's formula gives a closed surface", () => {
  expect(run('mesh-edges')).toBe(
    '1839 vertices, 3674 faces, 5511 unique edges\nEuler characteristic: 2\nThe surface is closed.\n',
  );
});

test("two workers' counts add up to every visit", () => {
  expect(run('count-in-workers')).toBe('4000000 visits to 1000 pages; page 7 had 4000.\n');
});

test('the cache keeps the key that is in use, and evicts the oldest others', () => {
  expect(run('lru-cache')).toBe(
    '100000 entries in 3 MB, 199999 hits\nThe oldest key is 100002, and key 0 is still there.\n',
  );
  expect(node([inRepo('examples/dist/lru-cache.js'), 'many'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not many'),
  });
});

test('the orders of each region add up, in SIMD, with those of no customer apart', () => {
  const cents = [0, 0, 0, 0];
  for (let chunk = 0; chunk < 4; chunk++) {
    for (let i = 0; i < 250_000; i++) {
      const customer = (i * i + chunk) % 50_021;
      const isUnknown = customer >= 50_000 || (chunk === 3 && i % 100 === 0);
      cents[isUnknown ? 3 : customer % 3] += 100 + (i % 900);
    }
  }
  expect(run('arrow-join').trim().split('\n')).toEqual([
    '1000000 orders in 4 chunks, joined in WebAssembly SIMD',
    ...[0, 1, 2, 'unknown'].map((region, i) => `region ${region}: ${cents[i]} cents`),
  ]);
});
