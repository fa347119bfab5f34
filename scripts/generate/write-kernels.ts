import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ejs from 'ejs';
import loadWabt from 'wabt';
import { bannerFor } from '../../codegen/src/output/banner.js';
import * as layout from '../../packages/columns/src/simd/layout.js';
import { inRepo } from '../paths.js';

/** Chrome before 115 compiles no larger module on its main thread. */
const MAX_MODULE_BYTES = 4096;

/** What the templates write again and again. */
const IDIOMS = {
  /** The end of a loop named `$rows`, each turn of which takes so many rows. */
  nextRows: (rows: number): string =>
    `(br_if $rows (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const ${4 * rows}))) (local.get $end)))`,
  /** Clears the lowest bit of `$bits`, and gives the rest. */
  dropLowestBit:
    '(local.tee $bits (i32.and (local.get $bits) (i32.sub (local.get $bits) (i32.const 1))))',
  /** The top of a loop over the first `$listed` bytes of the list of open rows, which sets `$at`. */
  takeOpenRow: `(if (i32.eq (local.get $taken) (local.get $listed)) (then (return (local.get $size))))
    (local.set $at (i32.load offset=${layout.OPEN} (local.get $taken)))
    (local.set $taken (i32.add (local.get $taken) (i32.const 4)))`,
};

const wabt = await loadWabt();

/** The module that a template of `packages/columns/kernels` gives. It is in hex, where gzip finds what modules share. */
function compile(name: string, data: object = {}): string {
  const filename = inRepo(`packages/columns/kernels/${name}.wat.ejs`);
  const names = { ...layout, ...IDIOMS, ...data };
  const text = ejs.render(readFileSync(filename, 'utf8'), names, { filename });
  const module = wabt.parseWat(`${name}.wat`, text, { simd: true });
  module.validate();
  const { buffer } = module.toBinary({});
  module.destroy();
  if (buffer.length > MAX_MODULE_BYTES)
    throw new Error(`${name}.wat has ${buffer.length} bytes, and may have ${MAX_MODULE_BYTES}`);
  return Buffer.from(buffer).toString('hex');
}

/** Compiles the kernels of `@unboxed/columns`, into a module under its `source` folder. */
export function writeKernels(source: string): void {
  const tables = Array.from({ length: layout.MAX_WIDTH }, (_, i) =>
    compile('words', { width: i + 1 }),
  );
  const lines = [
    bannerFor('edit packages/columns/kernels, then run npm run generate'),
    '',
    `export const COLUMNS: string = '${compile('columns')}';`,
    '',
    `export const TOTALS: string = '${compile('totals')}';`,
    '',
    `export const BYTES: string = '${compile('bytes')}';`,
    '',
    '/** For keys of one word, of two, and so on. */',
    'export const WORDS: readonly string[] = [',
    ...tables.map((table) => `  '${table}',`),
    '];',
    '',
  ];
  mkdirSync(join(source, 'generated'), { recursive: true });
  writeFileSync(join(source, 'generated/modules.ts'), lines.join('\n'));
}
