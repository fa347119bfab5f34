// The copy of core that lets generated files do without the package.
import { posix } from 'node:path';
import { CORE_FOLDER } from './folder.js';

const IMPORT = / from '(\..*)\.js'/g;
const EXPORT = /^export (type )?{([^}]*)} from '(.*)';$/gm;

/** The module of the copy that generated files import, without its ending. */
export const OWN_RUNTIME: string = `./${CORE_FOLDER}/runtime`;

/** Whether a generated file imports a copy of core. */
export const isStandalone = (text: string): boolean => text.includes(` from './${CORE_FOLDER}/`);

/** Core's runtime.ts, with only the names that some generated code uses. */
function runtimeFor(whole: string, users: readonly string[]): string {
  const used = new Set(users.flatMap((text) => text.match(/(?<=\bcore\.)\w+/g) ?? []));
  return [...whole.matchAll(EXPORT)]
    .map(([, type = '', list, module]) => {
      const names = list!
        .match(/(type )?\w+/g)!
        .filter((name) => used.has(name.replace('type ', '')));
      return names.length > 0 ? `export ${type}{ ${names.join(', ')} } from '${module}';\n` : '';
    })
    .join('');
}

/**
 * The source of the modules of core that some generated code needs, by their paths in the output folder.
 *
 * @param source The modules of core, by path without the extension.
 * @param ending What their imports are to end in.
 */
export function copyOfCore(
  source: ReadonlyMap<string, string>,
  users: readonly string[],
  ending: '.js' | '.ts',
): Map<string, string> {
  const modules = new Map<string, string>();
  function include(module: string, text: string = source.get(module)!): void {
    if (modules.has(`${CORE_FOLDER}/${module}`)) return;
    modules.set(`${CORE_FOLDER}/${module}`, text.replace(IMPORT, ` from '$1${ending}'`));
    for (const [, path] of text.matchAll(IMPORT)) include(posix.join(posix.dirname(module), path!));
  }
  if (users.length > 0) include('runtime', runtimeFor(source.get('runtime')!, users));
  return modules;
}
