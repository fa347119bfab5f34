// Reads the public signatures of our classes and functions, and their comments, with the type checker.
import ts from 'typescript';
import { inRepo } from '../paths.js';

/** One form of a member. */
export interface Entry {
  readonly name: string;
  readonly signatures: readonly string[];
  readonly summary: string;
}

export const inPackage = (folder: string, module: string): string =>
  inRepo(`packages/${folder}/src/${module}.ts`);

function programOf(sources: ReadonlyMap<string, string>): ts.Program {
  const options: ts.CompilerOptions = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2022.d.ts'],
    types: [],
    paths: {
      '@unboxed/core': [inPackage('core', 'index')],
      '@unboxed/core/*': [inPackage('core', '*')],
    },
  };
  const host = ts.createCompilerHost(options);
  const { fileExists, readFile } = host;
  host.fileExists = (path) => sources.has(path) || fileExists(path);
  host.readFile = (path) => sources.get(path) ?? readFile(path);
  const packages = ['core', 'compact', 'columns'].map((folder) => inPackage(folder, 'index'));
  return ts.createProgram([...sources.keys(), ...packages], options, host);
}

/** Reads the public members of classes, and the signatures of functions. */
export class Reader {
  private readonly program: ts.Program;
  private readonly checker: ts.TypeChecker;

  /** @param sources Modules that are not on disk, by their paths. */
  constructor(sources: ReadonlyMap<string, string>) {
    this.program = programOf(sources);
    this.checker = this.program.getTypeChecker();
  }

  exportsOf(path: string): Map<string, ts.Symbol> {
    const { checker } = this;
    const module = checker.getSymbolAtLocation(this.program.getSourceFile(path)!)!;
    const resolve = (each: ts.Symbol): ts.Symbol =>
      each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each;
    return new Map(checker.getExportsOfModule(module).map((each) => [each.name, resolve(each)]));
  }

  /** The constructor, the static members and the others, of a class or an interface. */
  membersOf(symbol: ts.Symbol): Entry[] {
    const { checker } = this;
    const isClass = symbol.flags & ts.SymbolFlags.Class;
    const Class = isClass ? checker.getTypeOfSymbol(symbol) : undefined;
    const made =
      Class?.getConstructSignatures().filter(({ declaration }) => isPublic(declaration)) ?? [];
    const statics = Class?.getProperties() ?? [];
    const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties();
    return [
      ...made.map((each) => ({
        name: 'constructor',
        signatures: [`new ${symbol.name}${this.textOf(each).replace(/\): [^:]*$/, ')')}`],
        summary: summaryOf(each.getDocumentationComment(checker)),
      })),
      ...statics.flatMap((each) => this.entryOf(each, 'static ')),
      ...members.flatMap((each) => this.entryOf(each)),
    ];
  }

  /** A member or a function, unless it is not public, or is the language's own. */
  entryOf(symbol: ts.Symbol, prefix = ''): Entry[] {
    const { checker } = this;
    const declaration = symbol.declarations?.[0];
    if (
      !isPublic(declaration) ||
      this.program.isSourceFileDefaultLibrary(declaration.getSourceFile())
    )
      return [];
    const name = checker.symbolToString(symbol);
    const type = checker.getTypeOfSymbol(symbol);
    const calls = type.getCallSignatures().map((each) => this.textOf(each));
    const forms =
      calls.length > 0
        ? calls
        : [`: ${checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)}`];
    const summary = summaryOf(symbol.getDocumentationComment(checker));
    return [{ name, signatures: forms.map((form) => prefix + name + form), summary }];
  }

  private textOf(signature: ts.Signature): string {
    const flags =
      ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
    return this.checker.signatureToString(signature, undefined, flags);
  }
}

function isPublic(declaration: ts.Declaration | undefined): declaration is ts.Declaration {
  if (!declaration || /^[_#]/.test(ts.getNameOfDeclaration(declaration)?.getText() ?? ''))
    return false;
  return !(
    ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
  );
}

/** The first paragraph of a comment, on one line. */
const summaryOf = (comment: ts.SymbolDisplayPart[]): string =>
  ts.displayPartsToString(comment).split('\n\n')[0]!.replace(/\s+/g, ' ');
