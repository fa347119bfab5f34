// The Unboxed that this process measures: the working tree's, or that of an earlier commit.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import type { IntIntHashMap } from '@unboxed/int';

const options = { root: { type: 'string' } } as const;
const { values } = parseArgs({ options, allowPositionals: true });
export const ROOT: string = values.root ?? fileURLToPath(new URL('../../..', import.meta.url));

/** The module that this runtime would import for a path such as `packages/int/dist/index`. */
export function urlOf(path: string): string {
  const forNode = join(ROOT, `${path.replace(/^(packages\/\w+\/dist)/, '$1/node')}.js`);
  const isUsed = !('Bun' in globalThis) && existsSync(forNode);
  return pathToFileURL(isUsed ? forNode : join(ROOT, `${path}.js`)).href;
}

/** All that a package exports, such as `int`. */
export function loadPackage<Exports>(name: string): Promise<Exports> {
  return import(urlOf(`packages/${name}/dist/index`)) as Promise<Exports>;
}

/** The class that is built at a path such as `packages/int/dist/IntIntHashMap`. */
export async function loadClass<Class>(path: string): Promise<Class> {
  return Object.values((await import(urlOf(path))) as object)[0] as Class;
}

const MINIMAL: Readonly<Record<string, string>> = {
  minimal: 'MinimalMap',
  'minimal ordered': 'MinimalOrderedMap',
};

/** The map from a key type to Int. The contender `ordered` has its own, and so do the minimal ones, with fewer members. */
export function loadMap(key: string, contender?: string): Promise<typeof IntIntHashMap> {
  if (contender && MINIMAL[contender])
    return loadClass(`bench/dist/generated/${MINIMAL[contender]}`);
  return contender === 'ordered'
    ? loadClass(`packages/ordered/dist/${key}IntOrderedMap`)
    : loadClass(`packages/${key.toLowerCase()}/dist/${key}IntHashMap`);
}

/** That class, or the built-in one, for workloads that run the same code on both. */
export async function mapClassOf(
  contender: string,
  key: string,
): Promise<new () => Map<number, number>> {
  return contender === 'Map' ? Map : loadMap(key, contender);
}
