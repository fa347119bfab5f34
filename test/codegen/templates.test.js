import { expect, test } from 'vitest';
import { readCoreSource, readTemplates } from '../../codegen/src/assets.js';
import { Renderer } from '../../codegen/src/render/renderer.js';

const TEMPLATES = [...readTemplates()].filter(([name]) => !name.startsWith('package/'));
const namesOf = (test) =>
  TEMPLATES.filter(([name, text]) => test(text, name)).map(([name]) => name);

test('an include has the variables of its template, and those that it is given', () => {
  const templates = new Map([
    ['a/outer', "<%- include('../inner', { m: 3 }) %>"],
    ['inner', '<%- m * n %>'],
  ]);
  expect(new Renderer(templates).text('a/outer', { n: 4 })).toBe('12');
});

test('an error has its template and its line, and a template that is not there has its name', () => {
  const renderer = new Renderer(new Map([['a', 'fine\n<%- missing %>']]));
  expect(() => renderer.text('a', {})).toThrow('a:2');
  expect(() => renderer.text('b', {})).toThrow('There is no template b');
});

test('only the view knows how a value lies in an array', () => {
  const indexes = /\b(\w*[vV]alues|out)\[|VALUE\]|value\??\.(array|load|store|fits\b(?!\('value))/;
  expect(namesOf((text) => indexes.test(text.replace(/^ *\*.*/gm, '')))).toEqual([]);
});

test('no shared template names a kind, and no kind includes from another but for its key table', () => {
  const named =
    /(kind|store) === |include\('(\.\.\/)*(kinds|hash|ordered|sparse|multimap|static)\//;
  expect(namesOf((text) => named.test(text))).toEqual([]);
});

test('only the two kinds that have a window use one', () => {
  const users = namesOf((text) => /words\.position|\.span\b|\bsurvey\(/.test(text));
  expect(
    users.filter((name) => !/^(kinds\/(hash|ordered)\/|hashing\/(window|upkeep))/.test(name)),
  ).toEqual([]);
  expect(users).toContain('hashing/window');
});

test("nothing in core asks which kind it has, outside the kinds' folder", () => {
  const asking = /\.(kind|store) [!=]== |from '(\.\.?\/)+kinds\/\w+\//;
  const modules = [...readCoreSource()].filter(([name]) => !/^(kinds\/|runtime$)/.test(name));
  expect(modules.filter(([, text]) => asking.test(text)).map(([name]) => name)).toEqual([]);
});

test('an include is given names and flags, and no code', () => {
  const isPlain = /^\s*\w+: (undefined|'[\w ]+'|\[('\w+',? ?)+\]|arena \? undefined : '\w+')\s*$/;
  const givesCode = (text) =>
    [...text.matchAll(/include\([^,)]+, {(.*?)}\)/gs)].some(
      // `repeats` is a sentence of a comment.
      ([, given]) => !given.startsWith(' repeats:') && !isPlain.test(given),
    );
  expect(namesOf(givesCode)).toEqual([]);
  expect(givesCode("include('a', { found: 'values[slot]' })")).toBe(true);
});
