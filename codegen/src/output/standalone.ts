import { posix } from 'node:path';
import { CORE_FOLDER } from './folder.js';

const IMPORT = / from '(\..*)\.js'/g;

/** Picks the modules of core that generated files need, so that they can do without the package. */
export class CoreCopy {
  /** The source of each module that is needed so far, by its path in the output folder. */
  readonly modules = new Map<string, string>();
  private readonly moduleByExport = new Map<string, string>();

  /**
   * @param source The modules of core, by path without the extension.
   * @param ending What their imports are to end in.
   */
  constructor(
    private readonly source: ReadonlyMap<string, string>,
    private readonly ending: '.js' | '.ts',
  ) {
    for (const [, names, module] of source
      .get('runtime')!
      .matchAll(/{([^}]*)} from '\.\/(.*)\.js'/g)) {
      for (const name of names!.match(/\w+/g)!) this.moduleByExport.set(name, module!);
    }
  }

  /** Where a generated file imports one of the runtime's names from. */
  readonly locate = (name: string): string => {
    const module = this.moduleByExport.get(name)!;
    this.include(module);
    return `./${CORE_FOLDER}/${module}${this.ending}`;
  };

  private include(module: string): void {
    if (this.modules.has(`${CORE_FOLDER}/${module}`)) return;
    const text = this.source.get(module)!;
    this.modules.set(`${CORE_FOLDER}/${module}`, text.replace(IMPORT, ` from '$1${this.ending}'`));
    for (const [, path] of text.matchAll(IMPORT)) {
      this.include(posix.join(posix.dirname(module), path!));
    }
  }
}
