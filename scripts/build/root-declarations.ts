// The declarations of the root package. One class's path loads only its own and core's.
import { posix } from 'node:path';
import type { Plugin } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { withoutPrivateMembers } from '../../codegen/src/output/declarations.js';
import { inRepo } from '../paths.js';
import { type Entries, MODULES, OTHER_PACKAGES, write } from './config.js';
import { OWN_PACKAGES, sourceOf } from './workspace.js';

// The same source is type-checked in the workspace.
const compilerOptions = {
  noCheck: true,
  stripInternal: true,
  paths: { '@unboxed/core/*': [sourceOf('core', '*')], '@unboxed/*': [sourceOf('*')] },
};

/** Core's entries by their names for the other packages, and their paths in the build. */
const CORE: Readonly<Record<string, readonly [path: string, module: string]>> = {
  '@unboxed/core': ['paths/core', 'index'],
  '@unboxed/core/runtime': ['paths/runtime', 'runtime'],
  '@unboxed/core/internal': ['internal', 'internal'],
};

/** Core is built apart. In one build, a class would import its types from any package that passes them on. */
const CORE_APART: Plugin = {
  name: 'core-apart',
  resolveId: (id) => (id in CORE ? false : null),
  renderChunk: (code, { fileName }) =>
    code.replace(
      /(?<= from ')@unboxed\/core[\w/]*/g,
      (id) => `./${posix.relative(posix.dirname(fileName), `cjs/${CORE[id]![0]}.js`)}`,
    ),
};

const PUBLIC_ONLY: Plugin = { name: 'public-only', renderChunk: withoutPrivateMembers };

/** Writes those of core, and of some other entries. */
export async function writeDeclarations(dist: string, entries: Entries): Promise<void> {
  const core = Object.fromEntries(
    Object.values(CORE).map(([path, module]) => [path, sourceOf('core', module)]),
  );
  const others = Object.fromEntries(Object.entries(entries).filter(([path]) => !(path in core)));
  for (const input of [core, others]) {
    const plugins = [OWN_PACKAGES, dts({ compilerOptions, respectExternal: true }), OTHER_PACKAGES];
    await write({ input, plugins: input === core ? plugins : [CORE_APART, ...plugins] }, dist, [
      {
        ...MODULES,
        preserveModulesRoot: inRepo('.'),
        entryFileNames: 'cjs/[name].d.ts',
        plugins: [PUBLIC_ONLY],
      },
    ]);
  }
}
