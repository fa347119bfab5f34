import { expect, test } from 'vitest';
import { readTemplates } from '../../codegen/src/assets.js';
import { Renderer } from '../../codegen/src/render/renderer.js';
import { withConstantsFolded } from '../../scripts/build/constants.js';

const CHAPTER = `<% const twice = 2 * n -%>

<%# section: first -%>
<%- twice %>

<%# section: second -%>
fine
<%- missing %>
`;

test('a section has what comes before the first, and nothing of another', () => {
  expect(new Renderer(new Map([['a', CHAPTER]])).text('a#first', { n: 4 })).toBe('8\n');
});

test('an error in a section has its line in the template, and a section that is not there has its name', () => {
  const renderer = new Renderer(new Map([['a', CHAPTER]]));
  expect(() => renderer.text('a#second', { n: 4 })).toThrow('a#second:8');
  expect(() => renderer.text('a#third', {})).toThrow('There is no template a#third');
});

test('no template but that of the direct layout uses a window', () => {
  const users = [...readTemplates()].filter(([, text]) =>
    /osition\(|\.span\b|\bsurvey\(/.test(text),
  );
  expect(users.map(([name]) => name)).toEqual(['layouts/direct']);
});

test('a build folds named numbers, and leaves alone what only looks like one', () => {
  const declarations = `const STRIDE = 3;
const VALUE = STRIDE - 1;
const MIX = 0x85ebca6b | 0;
const HIGH = 1 - LOW;
const LATE = first(0);
`;
  const untouched = "f(HIGH, LATE, a.VALUE, 'VALUE'); // VALUE\n";
  expect(withConstantsFolded(`${declarations}${untouched}f(1 -MIX, VALUE);`)).toBe(
    `${declarations.replace('STRIDE - 1', '3 /* STRIDE */ - 1')}${untouched}f(1 -(-2048144789) /* MIX */, 2 /* VALUE */);`,
  );
});
