import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compareStatic, drawPairs, itemsOf, modelOf, runStatic } from '../contract/static.js';
import { tableFor } from '../storage/samples.js';
import { IS_FULL } from '../support/full.js';
import { inRepo } from '../support/scratch.js';
import { eachOf, rowsOf, STATICS } from '../support/subjects.js';
import { read } from './reference-reader.js';

test.each(rowsOf(STATICS))(
  '%s agrees with Map, and has the same bytes for the same entries, at every small size and some larger',
  (_, subject) => {
    for (const count of [...Array(20).keys(), 100, IS_FULL ? 1500 : 600])
      runStatic(subject, 1000 * STATICS.indexOf(subject) + count, count);
  },
);

eachOf(describe, STATICS)('%s', (name, subject) => {
  const { Class, id, nth, pack, value, columns } = subject;
  const seed = STATICS.indexOf(subject);

  test('can be read by following the specification', () => {
    for (const count of [0, 1, 2, 300]) {
      const { pairs, others } = drawPairs(subject, seed + count, count);
      const model = modelOf(subject, pairs);
      const { entries, get } = read(Class.from(itemsOf(subject, pairs)).bytes);
      const wanted = [...pairs.map(([key]) => key), ...others];
      expect([entries, wanted.map((key) => get(...subject.stored(key)))]).toEqual([
        subject.kind === 'static-multimap' ? pairs.length : model.size,
        wanted.map((key) => model.get(id(key))?.[1]),
      ]);
    }
  });

  test('refuses what does not fit, with its position, and takes it for absent', () => {
    const good = [nth(1), value?.nth(1)];
    const built = Class.from(itemsOf(subject, [good]));
    for (const [keys, values, ErrorClass] of [
      [subject.keysOutOfRange, value?.outOfRange, RangeError],
      [subject.keysOfWrongType, value?.wrongType, TypeError],
    ]) {
      for (const key of keys)
        expect([
          built.has(...key),
          built.count?.(...key) ?? 0,
          built.indexOf?.(...key) ?? -1,
          built.getOrDefault?.(...key),
        ]).toEqual([false, 0, -1, undefined]);
      for (const bad of [
        ...keys.map((key) => [key, good[1]]),
        ...(values ?? []).map((each) => [nth(2), each]),
      ]) {
        const calls = [
          () =>
            Class.from([good, bad].map(([key, each]) => (value ? [pack(key), each] : pack(key)))),
        ];
        if (value)
          calls.push(() =>
            Class.fromArrays(...columns([good[0], bad[0]]), value.column([good[1], bad[1]])),
          );
        for (const call of calls) {
          expect(call).toThrow(ErrorClass);
          expect(call).toThrow(new RegExp(`^${name}: .* at position 1 `));
        }
      }
    }
  });

  test('opens bytes at any offset, frozen too, and copies only those that are not aligned', () => {
    const { pairs, others } = drawPairs(subject, seed, 40);
    const { bytes } = Class.from(itemsOf(subject, pairs));
    const alignment = /(Long|Ulong|Double)Static(Map|Multimap)$/.test(name) ? 8 : 4;
    for (let offset = 0; offset <= 8; offset++) {
      const placed = new Uint8Array(new SharedArrayBuffer(bytes.length + 11), offset, bytes.length);
      placed.set(bytes);
      const opened = Object.freeze(Class.open(placed));
      expect([opened.bytes.buffer === placed.buffer, opened.byteLength]).toEqual([
        offset % alignment === 0,
        bytes.length,
      ]);
      compareStatic(subject, opened, modelOf(subject, pairs), others);
    }
  });
});

const SAMPLES = ['v3-static', 'v4-static'].flatMap((folder) =>
  readdirSync(inRepo(`test/storage/${folder}`)).map((file) => `${folder}/${file}`),
);

test.each(SAMPLES)('the stored sample %s opens, and is what is built today', (file) => {
  const subject = STATICS.find(({ name }) => file.endsWith(`/${name}.unbx`));
  const { Class, unpack, value } = subject;
  const bytes = readFileSync(inRepo(`test/storage/${file}`));
  const pairs = tableFor(Class).map((item) =>
    value ? [unpack(item[0]), item[1]] : [unpack(item), true],
  );
  compareStatic(subject, Class.open(bytes), modelOf(subject, pairs), [
    ...pairs.map(([key]) => key),
    ...subject.extremeKeys,
  ]);
  expect(bytes.equals(Class.from(itemsOf(subject, pairs)).bytes)).toBe(true);
});
