// An option that is misspelt, or that another library has, is refused and never ignored.
import { generate } from '@unboxed/codegen';
import { join } from '@unboxed/columns';
import {
  deserialize,
  deserializeStream,
  fromJSON,
  serialize,
  serializeStream,
} from '@unboxed/core';
import { IntIntHashMap } from '@unboxed/int';
import { SparseIntArray } from '@unboxed/sparse';
import { expect, test } from 'vitest';
import { eachOf, MULTIMAPS, STATICS, SUBJECTS } from '../support/subjects.js';

const refusal = (owner, name, known) =>
  new TypeError(`${owner}: there is no option "${name}"; it takes ${known || 'none'}`);

eachOf(test, [...SUBJECTS, ...MULTIMAPS, ...STATICS])(
  'each way to make a %s lists its options',
  (_, subject) => {
    const { Class } = subject;
    const { name } = Class;
    for (const options of [{ loadfactor: 0.5 }, { maxSize: 1 }]) {
      const [unknown] = Object.keys(options);
      const calls = Class.open
        ? [() => Class.from([], options)]
        : [() => new Class(null, options), () => fromJSON(Class, [], options)];
      if (Class.fromArrays)
        calls.push(() =>
          Class.fromArrays(...subject.columns([]), subject.value.column([]), options),
        );
      for (const call of calls)
        expect(call).toThrow(refusal(name, unknown, subject.optionNames.join(', ')));
      if (Class.open)
        expect(() => Class.open(Class.from([]).bytes, options)).toThrow(
          refusal(name, unknown, 'verify'),
        );
    }
  },
);

test('so does each function', async () => {
  const [map, options] = [new IntIntHashMap(), { loadfactor: 0.5 }];
  const [bytes, loading] = [serialize(map), 'loadFactor, seed, encode, decode'];
  for (const [owner, known, call] of [
    ['serialize', 'encode, decode', () => serialize(map, options)],
    ['serializeStream', 'encode, decode', () => serializeStream(map, options)],
    ['deserialize', loading, () => deserialize(IntIntHashMap, bytes, options)],
    ['deserializeStream', loading, () => deserializeStream(IntIntHashMap, bytes, options)],
    ['join', 'how', () => join([], [], options)],
    ['generate', 'baseDir, check', () => generate({}, options)],
  ])
    await expect(async () => call()).rejects.toThrow(refusal(owner, 'loadfactor', known));
});

test('one object of options loads every kind', () => {
  const options = { seed: 1, loadFactor: 0.5, decode: () => 0 };
  for (const Class of [IntIntHashMap, SparseIntArray])
    expect(deserialize(Class, serialize(new Class([[1, 2]])), options).get(1)).toBe(2);
});

test('an array of values is not taken for options', () => {
  expect(() => new IntIntHashMap([], Int32Array.of(1))).toThrow(
    'options must be an object, not [Int32Array]',
  );
});
