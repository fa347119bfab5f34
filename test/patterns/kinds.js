// Puts every pattern in every kind of the generator's that hashes its keys. It makes the classes itself,
// and knows a kind only by its row and its members, so a new kind or type is tried without being named here.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { readTemplates } from '../../codegen/src/assets.js';
import { resolveCollections } from '../../codegen/src/config/resolve.js';
import { KIND_TABLE } from '../../codegen/src/model/kinds.js';
import { viewOf } from '../../codegen/src/render/view/index.js';
import { Renderer } from '../../codegen/src/render/renderer.js';
import { probesOverRandom } from '../support/cost.js';
import {
  countComparisons,
  countRebuilds,
  keyTableOf,
  pilotsTriedBy,
  staticSeedOf,
} from '../support/internals.js';
import { scratch } from '../support/scratch.js';
import { partitionSmallTables } from '../support/partitioners.js';
import { nameOf, once, POSITIONS, randomKeys } from './keys.js';

const FIRST_SEED = 0x243f6a88;
const SEED = Number(process.env.SEED ?? 1);

const require = createRequire(import.meta.url);
const renderer = new Renderer(readTemplates());

function collectionFor(kind, key) {
  const value = KIND_TABLE[kind].setKind === kind ? undefined : 'Int';
  const config = { collections: [{ name: 'Subject', kind, key, value }] };
  return resolveCollections(config, String, String)[0];
}

const classFor = once((kind, key) => {
  const source = renderer.collection(collectionFor(kind, key), {
    runtime: require.resolve('@unboxed/core/runtime'),
    remedy: '',
  });
  const file = join(scratch(), 'subject.cjs');
  writeFileSync(file, transformSync(source, { loader: 'ts', format: 'cjs' }).code);
  return require(file).Subject;
});

/** A member, as a function of a key's position and one more argument. */
function memberOf(c, name, [a, b, d, e, ...rest]) {
  expect(rest).toEqual([]);
  if (e) return (i, more) => c[name](a[i], b[i], d[i], e[i], more);
  if (d) return (i, more) => c[name](a[i], b[i], d[i], more);
  return b ? (i, more) => c[name](a[i], b[i], more) : (i, more) => c[name](a[i], more);
}

/** For each key, its value or its number, or -1 if it is absent. In any other set, it is 1 or 0. */
function answersOf(c, { columns, length }) {
  if (c.indexOfMany) return c.indexOfMany(...columns);
  if (c.getMany) return c.getMany(...columns, -1);
  if (c.hasMany) return c.hasMany(...columns);
  const [getInto, out] = [memberOf(c, 'getInto', columns), new Int32Array(1)];
  const answers = new Int32Array(length);
  for (let i = 0; i < length; i++) answers[i] = getInto(i, out) === 1 ? out[0] : -1;
  return answers;
}

/** Throws unless just the first `count` keys are present, but for every `gap`th, each with its position for a value. */
function checkAnswers(c, keys, gap = 0) {
  const [answers, isSet, { count, length }] = [answersOf(c, keys), !c.get && !c.indexOfMany, keys];
  let size = 0;
  for (let i = 0; i < length; i++) {
    const isPresent = i < count && (gap === 0 || i % gap > 0);
    if (isPresent) size++;
    if (answers[i] !== (isSet ? +isPresent : isPresent ? i : -1))
      expect.fail(`the answer for key ${i} is ${answers[i]}`);
  }
  expect(c.size).toBe(size);
}

/** Builds and checks a collection that never changes, and gives what that cost for each key. */
function runStatic(Class, keys) {
  const { count } = keys;
  const columns = keys.columns.map((column) => column.slice(0, count));
  const positions = POSITIONS.subarray(0, count);
  const c = Class.fromArrays
    ? Class.fromArrays(...columns, positions)
    : Class.from(
        columns.length > 1
          ? Array.from(positions, (i) => columns.map((column) => column[i]))
          : columns[0],
      );
  checkAnswers(c, keys);
  // So the same keys give the same bytes, and nothing was tried and thrown away.
  expect(staticSeedOf(c)).toBe(FIRST_SEED);
  return { 'pilots tried': pilotsTriedBy(c) / count };
}

/** The same for one that is grown from empty, and then has some keys deleted. */
function runGrowing(Class, keys, partitions) {
  const { columns, count } = keys;
  const c = new Class(null, { seed: SEED });
  const table = c._keyTable ?? c;
  const work = countRebuilds(table);
  const all = [...columns, ...(c.get ? [POSITIONS] : [])];
  const put = (start, end) =>
    (c.setMany ?? c.addMany).apply(
      c,
      all.map((each) => each.slice(start, end)),
    );
  // An empty map would make room for all that it is given, and not grow. An empty multimap sorts them.
  const first = c._keyTable ? count >> 1 : 1;
  const fill = () => (put(0, first), put(first, count));
  const partitioners = partitionSmallTables();
  const comparisons = table._arena ? countComparisons(table, fill) : (fill(), 0);
  // Keys that are in a window are not partitioned, though the next window may be given up.
  if (partitions && !work.layouts.has('direct'))
    expect(partitioners.results(), 'whole partitioners').toContain(true);
  const cost = {
    // Keys in a window take fewer probes than any that are hashed.
    probes: Math.max(probesOverRandom(c._keyTable ? keyTableOf(c) : c), 1),
    'writes and moves': 1 + work.moved / count,
    'searches and comparisons': 1 + comparisons / count,
  };
  const remove = memberOf(c, 'delete', columns);
  for (let i = 0; i < count; i += 10) remove(i);
  checkAnswers(c, keys, 10);
  return cost;
}

/** How many times the cost of random keys a pattern may have. A window that is outgrown moves its keys again. */
const ALLOWED = {
  probes: 1.3,
  'writes and moves': 3,
  'searches and comparisons': 1.1,
  'pilots tried': 1.5,
};

const KINDS = Object.keys(KIND_TABLE).filter((kind) => KIND_TABLE[kind].store.hashes);

function run(kind, types, keys) {
  const Class = classFor(kind, nameOf(types));
  const { partitions } = viewOf(collectionFor(kind, nameOf(types)));
  return (Class.open ? runStatic : runGrowing)(Class, keys, partitions);
}

const costOfRandom = once((kind, types, count) => run(kind, types, randomKeys(types, count)));

export function testKinds({ types, keys }) {
  test.each(KINDS)(
    `are all kept by a %s, with the seed ${SEED}, at about the cost of random ones`,
    (kind) => {
      const usual = costOfRandom(kind, types, keys().count);
      for (const [measure, cost] of Object.entries(run(kind, types, keys())))
        expect(cost / usual[measure], measure).toBeLessThan(ALLOWED[measure]);
    },
  );
}
