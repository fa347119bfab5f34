// Prints the commonest words or lines of a UTF-8 file of any size. Only the distinct ones are held,
// outside the heap, and only those that are printed become strings.
import { fstatSync, openSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { StringDoubleHashMap, topEntries } from '@unboxed/string';
import { forEachPiece, notUtf8 } from './pieces.js';

const USAGE = 'usage: node examples/dist/commonest/main.js <file> [--lines] [--top <count>]';

/** A counter of megabytes, on one line of a terminal or else a line for each hundred. */
function progressOf(size: number): (read: number) => void {
  const { stderr } = process;
  const step = stderr.isTTY ? 1e6 : 1e8;
  let shown = 0;
  return (read) => {
    if (read < shown + step) return;
    shown = read - (read % step);
    // A pipe has no size.
    const text = `${shown / 1e6}${size > 0 ? ` of ${Math.round(size / 1e6)}` : ''} MB`;
    stderr.write(stderr.isTTY ? `${text}\r` : `${text}\n`);
  };
}

function count(path: string, unit: 'lines' | 'words'): StringDoubleHashMap {
  const file = openSync(path, 'r');
  const counts = new StringDoubleHashMap();
  forEachPiece(file, unit, {
    progress: progressOf(fstatSync(file).size),
    piece(bytes, start, end, { line, base }) {
      try {
        counts.addToBytes(bytes, start, end, 1);
      } catch (error) {
        // The map's offset is one in `bytes`.
        const offset = (error as Error).message.match(/offset (\d+) are not UTF-8/)?.[1];
        if (offset) throw notUtf8(line, base + Number(offset));
        throw new Error(`line ${line}: ${(error as Error).message}`, { cause: error });
      }
    },
  });
  return counts;
}

function fail(message: string, status: number): never {
  // On a terminal, this first wipes the progress.
  console.error(process.stderr.isTTY ? `\x1b[K${message}` : message);
  process.exit(status);
}

function readArguments(): { path: string; unit: 'lines' | 'words'; top: number } {
  try {
    const options = { lines: { type: 'boolean' }, top: { type: 'string' } } as const;
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const top = Number(values.top ?? 10);
    if (positionals.length !== 1) throw new Error('Give one file');
    if (!Number.isInteger(top) || top < 1)
      throw new Error(`--top takes a count, not ${values.top}`);
    return { path: positionals[0]!, unit: values.lines ? 'lines' : 'words', top };
  } catch (error) {
    return fail(`${(error as Error).message.split(/\.\s/)[0]}; ${USAGE}`, 2);
  }
}

const { path, unit, top } = readArguments();
try {
  const counts = count(path, unit);
  if (process.stderr.isTTY) process.stderr.write('\x1b[K');
  let total = 0;
  for (const each of counts.values()) total += each;
  console.log(`${total} ${unit}, ${counts.size} distinct`);
  for (const [piece, times] of topEntries(counts, top)) console.log(`${times}\t${piece}`);
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  // Node writes "ENOENT: no such file or directory, open 'path'".
  fail(`${path}: ${code ? message.replace(/^\w+: |, \w+( '.*')?$/g, '') : message}`, 1);
}
