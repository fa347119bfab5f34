import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inRepo, node, scratch } from '../support/scratch.js';

const run = (content, ...args) =>
  node(
    [inRepo('examples/dist/commonest/main.js'), 'in.txt', ...args],
    scratch({ 'in.txt': content }),
  );

/** What the example should print, worked out with `Map`. */
function reportOn(pieces, unit, top = 10) {
  const counts = new Map();
  for (const piece of pieces) counts.set(piece, (counts.get(piece) ?? 0) + 1);
  const rows = [...counts].sort((a, b) => b[1] - a[1]).slice(0, top);
  const lines = rows.map(([piece, count]) => `${count}\t${piece}\n`);
  return `${pieces.length} ${unit}, ${counts.size} distinct\n${lines.join('')}`;
}

test.each([
  ['LF', 'a b\n\né\na b\n'],
  ['CRLF', 'a b\r\n\r\né\r\na b\r\n'],
  ['CR', 'a b\r\ré\ra b\r'],
  ['all three line ends', 'a b\n\ré\r\na b\r'],
  ['a byte order mark, and a last line with no end', '\ufeffa b\n\r\né\r\na b'],
])('it reads %s', (_, content) => {
  expect(run(content, '--lines').stdout).toBe(reportOn(['a b', '', 'é', 'a b'], 'lines'));
  expect(run(content).stdout).toBe(reportOn(['a', 'b', 'é', 'a', 'b'], 'words'));
});

test.each(['', '\ufeff'])('%j has no lines', (content) => {
  expect(run(content, '--lines')).toMatchObject({ status: 0, stdout: '0 lines, 0 distinct\n' });
});

test('a CRLF that is cut by the end of a read is one line end', () => {
  const first = 'x'.repeat(2 ** 20 - 1);
  expect(run(`${first}\r\nb`, '--lines').stdout).toBe(reportOn([first, 'b'], 'lines'));
});

test.each(['', '\ufeff'])('UTF-16 that begins with %j is refused by name', (mark) => {
  const little = Buffer.from(`${mark}один two\n`, 'utf16le');
  for (const content of [little, Buffer.from(little).swap16()]) {
    expect(run(content)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^in.txt: line 1: not UTF-8.*UTF-16.*, save it as UTF-8\n$/),
    });
  }
});

test('pieces may cross the end of a read, or be longer than one', () => {
  const lines = Array.from({ length: 200_000 }, (_, n) => `ключ${(n * n) % 1013} ${n % 7}`);
  lines[777] = 'é'.repeat(1_500_000);
  const content = lines.join('\r\n');
  expect(run(content, '--lines', '--top', '3').stdout).toBe(reportOn(lines, 'lines', 3));
  expect(run(content).stdout).toBe(reportOn(content.split(/\s+/), 'words'));
});

test('bad input gets one line, with the cause and the place', () => {
  const bad = Buffer.concat([Buffer.from('ok\n'.repeat(400_000)), Buffer.of(0x61, 0xe9, 0x0a)]);
  expect(run(bad)).toMatchObject({
    status: 1,
    stdout: '',
    stderr:
      'in.txt: line 400001: not UTF-8, at byte 1200001; if it is UTF-16 or a code page, save it as UTF-8\n',
  });
  const folder = scratch();
  const on = (path) => node([inRepo('examples/dist/commonest/main.js'), path]);
  const missing = join(folder, 'none.txt');
  expect(on(missing)).toMatchObject({
    status: 1,
    stderr: `${missing}: no such file or directory\n`,
  });
  expect(on(folder).stderr).toBe(`${folder}: illegal operation on a directory\n`);
  expect(run('', '--top', 'ten')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^--top takes a count, not ten; usage: .*\n$/),
  });
});
