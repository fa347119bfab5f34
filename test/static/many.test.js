// A static collection looks up a long array in batches. Each answer is that of a single call.
import { IntIntStaticMap, StringIntStaticMap, StringStaticOrderedSet } from '@unboxed/static';
import { describe, expect, test } from 'vitest';
import { random } from '../support/cost.js';
import { eachOf, STATICS } from '../support/subjects.js';

const WITH_BATCHES = STATICS.filter(({ Class }) => Class.prototype.hasMany);

eachOf(describe, WITH_BATCHES)('%s', (_, subject) => {
  const { Class, value } = subject;
  const distinct = (keys) => [...new Map(keys.map((key) => [subject.id(key), key])).values()];
  const from = (keys) =>
    Class.from(
      keys.map((key, n) => (value ? [subject.pack(key), value.nth(n)] : subject.pack(key))),
    );

  test.each([0, 1, 100])('of %i keys, answers for good and bad ones as single calls do', (size) => {
    const good = [...subject.extremeKeys, ...Array.from({ length: 120 }, (_, n) => subject.nth(n))];
    const c = from(
      distinct(good)
        .filter((_, n) => n % 3 > 0)
        .slice(0, size),
    );
    for (const length of [33, 512, 1600]) {
      const keys = Array.from({ length }, (_, n) => good[n % good.length]);
      if (length > 512) keys.splice(600, 0, ...subject.keysOfWrongType, ...subject.keysOutOfRange);
      const columns = subject.columns(keys);
      expect([...c.hasMany(...columns)]).toEqual(keys.map((key) => +c.has(...key)));
      if (c.indexOfMany)
        expect([...c.indexOfMany(...columns)]).toEqual(keys.map((key) => c.indexOf(...key)));
      if (!value) continue;
      const fallback = value.nth(99);
      expect(value.listed(c.getMany(...columns, fallback))).toEqual(
        keys.map((key) => c.getOrDefault(...key, fallback)),
      );
    }
  });
});

const keys = new Int32Array(2000).map((_, i) => random(i));
const map = IntIntStaticMap.fromArrays(keys.subarray(0, 1000), keys.subarray(1000));
const answers = Array.from(keys, (key) => map.get(key) ?? -1);

test('the answers may overwrite the keys', () => {
  const array = keys.slice();
  expect([...map.getMany(array, -1, array)]).toEqual(answers);
});

test('a getter may look up other keys in the middle of a batch', () => {
  const meddling = Array.from(keys);
  const get = () => (map.getMany(keys.toReversed(), 0), keys[700]);
  expect([...map.getMany(Object.defineProperty(meddling, 700, { get }), -1)]).toEqual(answers);
});

test('strings of every length, up to and past the room of a row, are told apart by their last byte', () => {
  const texts = (last) => Array.from({ length: 300 }, (_, length) => 'a'.repeat(length) + last);
  const present = ['', ...texts('b')];
  const wanted = [...texts('c'), ...present, ...texts('é'), ...texts('b\0')];
  const expected = wanted.map((text) => present.indexOf(text));
  expect([...StringStaticOrderedSet.from(present).indexOfMany(wanted)]).toEqual(expected);
  const numbers = StringIntStaticMap.fromArrays(present, [...present.keys()]);
  expect([...numbers.getMany(wanted, -1)]).toEqual(expected);
});

test('a batch throws if the bytes are gone', () => {
  const opened = IntIntStaticMap.open(map.bytes.slice());
  structuredClone(opened.bytes.buffer, { transfer: [opened.bytes.buffer] });
  expect(() => opened.getMany(keys, 0)).toThrow(/detached/);
});
