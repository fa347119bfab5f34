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

test('the orders of each city add up, in SIMD, with those of no city apart', () => {
  const cities = ['Oslo', 'São Paulo', '東京', null].map((name) => ({ name, cents: 0, points: 0 }));
  for (let order = 0; order < 400_000; order++) {
    const customer = (order * order) % 50_021;
    cities[order % 4].cents += 100 + (order % 900);
    if (order % 100 > 0 && customer < 50_000) cities[order % 4].points += customer % 3;
  }
  expect(run('arrow-join').trim().split('\n')).toEqual([
    '400000 orders in 4 chunks, joined in WebAssembly SIMD',
    ...cities.map(
      ({ name, cents, points }) => `${name}: 100000 orders, ${cents} cents, ${points} points`,
    ),
  ]);
});
