// Puts every pattern in every kind of the generator's that hashes its keys. It makes the classes itself,
// and knows a kind only by its row and its members, so a new kind or type is tried without being named here.
import { expect, test } from 'vitest';
import { KIND_TABLE } from '../../codegen/src/model/kinds.js';
import { viewOf } from '../../codegen/src/render/view/index.js';
import { classOf, collectionOf } from '../support/classes.js';
import { probesOverRandom } from '../support/cost.js';
import {
  countComparisons,
  countMinimalRebuilds,
  countRebuilds,
  keyTableOf,
  minimalProbesOverRandom,
  pilotsTriedBy,
  staticSeedOf,
} from '../support/internals.js';
import { partitionSmallTables } from '../support/partitioners.js';
import { nameOf, once, POSITIONS, randomKeys } from './keys.js';

const FIRST_SEED = 0x243f6a88;
const SEED = Number(process.env.SEED ?? 1);

const configFor = (kind, key, minimal) => ({
  kind,
  key,
  value: KIND_TABLE[kind].setKind === kind ? undefined : 'Int',
  minimal,
});

const classFor = once((kind, key, minimal) => classOf(configFor(kind, key, minimal)));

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
  if (!c.getInto) {
    const ask = memberOf(c, c.get ? 'get' : 'has', columns);
    return Int32Array.from({ length }, (_, i) => ask(i) ?? -1);
  }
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

/** The same for a minimal class, which takes one key at a time. */
function runMinimal(Class, keys) {
  const { columns, count } = keys;
  const c = new Class(null, { seed: SEED });
  const work = countMinimalRebuilds(c);
  const [put, remove] = [c.set ? 'set' : 'add', 'delete'].map((name) => memberOf(c, name, columns));
  for (let i = 0; i < count; i++) put(i, i);
  const cost = {
    probes: Math.max(minimalProbesOverRandom(c), 1),
    'writes and moves': 1 + work.moved / count,
  };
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

function run(kind, minimal, types, keys) {
  const Class = classFor(kind, nameOf(types), minimal);
  const { partitions } = viewOf(collectionOf(configFor(kind, nameOf(types), minimal)));
  return (minimal ? runMinimal : Class.open ? runStatic : runGrowing)(Class, keys, partitions);
}

const costOfRandom = once((kind, minimal, types, count) =>
  run(kind, minimal, types, randomKeys(types, count)),
);

export function testKinds({ types, keys }) {
  const minimal = types[0].array ? KINDS.filter((kind) => KIND_TABLE[kind].minimal) : [];
  test.each([
    ...KINDS.map((kind) => [kind, kind, false]),
    ...minimal.map((kind) => [`minimal ${kind}`, kind, true]),
  ])(
    `are all kept by a %s, with the seed ${SEED}, at about the cost of random ones`,
    (_, kind, isMinimal) => {
      const usual = costOfRandom(kind, isMinimal, types, keys().count);
      for (const [measure, cost] of Object.entries(run(kind, isMinimal, types, keys())))
        expect(cost / usual[measure], measure).toBeLessThan(ALLOWED[measure]);
    },
  );
}
