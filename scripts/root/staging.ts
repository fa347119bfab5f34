// Building some of our source as one tree, with no workspace: only the root's own dependencies.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { filesUnder } from '../../codegen/src/files.js';
import type { Family } from '../generate/families.js';
import { inRepo } from '../paths.js';
import { writeSource } from '../generate/write-family.js';

/** A folder of the repository's root, in which each package is a folder under `source`. */
export class Staging {
  private readonly root: string;
  readonly source: string;

  constructor(name: string) {
    this.root = inRepo(name);
    this.source = join(this.root, 'src');
    rmSync(this.root, { recursive: true, force: true });
    this.copy('packages/core/src', 'core');
  }

  /** Copies a folder of source as it is. */
  copy(from: string, name: string): void {
    cpSync(inRepo(from), join(this.source, name), { recursive: true });
  }

  /** Copies one that imports our packages, and points those imports at their folders. */
  link(from: string, name: string): void {
    this.copy(from, name);
    const folder = join(this.source, name);
    for (const path of filesUnder(folder).filter((each) => each.endsWith('.ts'))) {
      const up = '../'.repeat(path.split('/').length);
      const text = readFileSync(join(folder, path), 'utf8').replace(
        /'@unboxed\/(\w+)(?:\/(\w+))?'/g,
        (_, other: string, module: string = 'index') => `'${up}${other}/${module}.js'`,
      );
      writeFileSync(join(folder, path), text);
    }
  }

  generate(family: Family): Promise<void> {
    const core = { main: '../core/index.js', runtime: '../core/runtime.js' };
    return writeSource(family, join(this.source, family.folder), core);
  }

  /** Compiles it to `out`, and removes it. The same source is type-checked in the workspace. */
  compile(out: string, { declaration }: { declaration: boolean }): void {
    const compilerOptions = { noCheck: true, declaration, stripInternal: true, types: ['node'] };
    writeFileSync(
      join(this.root, 'tsconfig.json'),
      JSON.stringify({ extends: '../tsconfig.base.json', compilerOptions }),
    );
    const tsc = createRequire(import.meta.url).resolve('typescript/lib/tsc.js');
    rmSync(out, { recursive: true, force: true });
    execFileSync(process.execPath, [tsc, '--project', this.root, '--outDir', out], {
      stdio: 'inherit',
    });
    rmSync(this.root, { recursive: true });
  }
}
