import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'jsonc-parser';
import { type CompilerOptions, readCompilerOptions } from './tsconfig.js';

/** The nearest file or folder of this name, in `folder` or above it. */
function findUp(folder: string, name: string): string | undefined {
  if (existsSync(join(folder, name))) return join(folder, name);
  return dirname(folder) === folder ? undefined : findUp(dirname(folder), name);
}

/** The user's project around the output folder, which decides what imports can be loaded there. */
export class Project {
  private readonly manifest: string | undefined;
  private readonly tsconfig: string | undefined;
  private options: CompilerOptions | undefined;

  /** @param js Whether the output is JavaScript. */
  constructor(
    readonly out: string,
    private readonly js: boolean,
  ) {
    this.manifest = findUp(out, 'package.json');
    this.tsconfig = js ? undefined : findUp(out, 'tsconfig.json');
  }

  hasPackage(name: string): boolean {
    return findUp(this.out, join('node_modules', name)) !== undefined;
  }

  /** Whether a relative import must name a whole file, as in Node's ES modules. */
  get needsEndings(): boolean {
    if (this.js) return true;
    if (this.type !== 'module') return false;
    if (!this.tsconfig || this.importsSource) return true;
    return /^node/i.test(this.compilerOptions.module ?? '');
  }

  /** Whether imports may end in `.ts`, as they must where Node runs TypeScript without a build. */
  get importsSource(): boolean {
    if (!this.tsconfig) return false;
    const { allowImportingTsExtensions, rewriteRelativeImportExtensions } = this.compilerOptions;
    return (allowImportingTsExtensions ?? rewriteRelativeImportExtensions) === true;
  }

  /** What the import of a generated file ends in. */
  get ending(): '.js' | '.ts' {
    return this.importsSource ? '.ts' : '.js';
  }

  /**
   * What to change, if Node could not load the output. It is no reason to refuse: a bundler or a
   * compiler may be about to load it.
   *
   * @param imports What the output imports at run time, other than a copy of core.
   */
  warningsFor(standalone: boolean, imports: readonly string[]): string[] {
    const { type, manifest = 'a package.json' } = this;
    // Where no type is given, Node tells a module by its syntax from the releases that can require one.
    const isScript = type === 'commonjs' || (type !== 'module' && !process.features.require_module);
    if (this.js && isScript) {
      return [
        `the output is ES modules, which Node will not load here; set "type": "module" in ${manifest}, or in a package.json of the output folder's own`,
      ];
    }
    const needsBuild = standalone || imports.some((specifier) => this.namesCompiled(specifier));
    // A tsconfig.json means that a compiler is at work, unless it says that types are only stripped.
    const mayStrip = (): boolean => !this.tsconfig || !!this.compilerOptions.erasableSyntaxOnly;
    if (!this.js && needsBuild && mayStrip() && !this.importsSource) {
      return [
        `the output's imports end in .js, so it must be compiled; to run it with Node's type stripping, use --js, or set "allowImportingTsExtensions" in a tsconfig.json and generate it again`,
      ];
    }
    return [];
  }

  /** Whether an import names the JavaScript that a TypeScript file will be compiled to. */
  private namesCompiled(specifier: string): boolean {
    const path = join(this.out, specifier);
    return specifier.startsWith('.') && !existsSync(path) && existsSync(path.replace(/js$/, 'ts'));
  }

  private get type(): unknown {
    if (!this.manifest) return undefined;
    // This parser steps over anything that it cannot read.
    return (parse(readFileSync(this.manifest, 'utf8')) as { type?: unknown } | undefined)?.type;
  }

  private get compilerOptions(): CompilerOptions {
    return (this.options ??= readCompilerOptions(this.tsconfig!));
  }
}
