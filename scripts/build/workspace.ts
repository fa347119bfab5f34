import type { Plugin } from 'rollup';
import { inRepo } from '../paths.js';

/** The source file of a module of one of our packages. */
export const sourceOf = (folder: string, module: string = 'index'): string =>
  inRepo(`packages/${folder}/src/${module}.ts`);

/** Takes our own packages into a build, from their source. It needs no installed workspace. */
export const OWN_PACKAGES: Plugin = {
  name: 'own-packages',
  resolveId(id) {
    const [scope, folder, module] = id.split('/');
    return scope === '@unboxed' ? sourceOf(folder!, module) : null;
  },
};
