// A change that takes a name of the manual out of these reports needs a step in CHANGELOG.md.
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { folderWith, installed } from '../project.js';
import { run } from '../run.js';

/** The exports of a module, then their declarations and those that they mention from files in `within`. */
function report(file, within) {
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const exports = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(file)),
  );
  const found = new Set();
  function include(symbol) {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target.declarations ?? []) {
      const statement = ts.isVariableDeclaration(declaration)
        ? declaration.parent.parent
        : declaration;
      if (
        !ts.isSourceFile(statement.parent ?? statement) ||
        !statement.getSourceFile().fileName.startsWith(within)
      )
        continue;
      if (found.size < found.add(statement).size) visit(statement);
    }
  }
  function visit(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) include(symbol);
    ts.forEachChild(node, visit);
  }
  exports.forEach(include);
  const printer = ts.createPrinter({ removeComments: true });
  const texts = [...found].map((node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()),
  );
  return `// Exports:\n${exports
    .map(({ name }) => `//   ${name}\n`)
    .sort()
    .join('')}\n${texts.sort().join('\n\n')}\n`;
}

test.each([
  ['core', 'core/dist/cjs/index'],
  ['runtime', 'core/dist/cjs/runtime'],
  ['codegen', 'codegen/dist/cjs/index'],
  ['compact', 'compact/dist/cjs/index'],
  ['columns', 'columns/dist/cjs/index'],
  ['hash-map', 'long/dist/cjs/LongIntHashMap'],
  ['hash-set', 'int/dist/cjs/IntHashSet'],
  ['ordered-map', 'ordered/dist/cjs/LongIntOrderedMap'],
  ['ordered-set', 'ordered/dist/cjs/IntOrderedSet'],
  ['string-map', 'string/dist/cjs/StringIntHashMap'],
  ['string-set', 'string/dist/cjs/StringHashSet'],
  ['binary-map', 'binary/dist/cjs/BinaryIntHashMap'],
  ['multimap', 'multimap/dist/cjs/LongIntMultimap'],
  ['static-map', 'static/dist/cjs/StringIntStaticMap'],
  ['static-set', 'static/dist/cjs/LongStaticSet'],
  ['static-multimap', 'static/dist/cjs/StringIntStaticMultimap'],
  ['static-ordered-set', 'static/dist/cjs/BinaryStaticOrderedSet'],
  ['sorted-map', 'sorted/dist/cjs/DoubleIntSortedMap'],
  ['sorted-set', 'sorted/dist/cjs/LongSortedSet'],
  ['sparse-array', 'sparse/dist/cjs/SparseArray'],
])('the API of %s is as reported', async (name, path) => {
  const text = report(
    installed(`@unboxed/${path}.d.ts`),
    installed(`@unboxed/${path.split('/')[0]}`),
  );
  await expect(text).toMatchFileSnapshot(`../api/${name}.txt`);
});

test('the exports of a family are as reported', async () => {
  await expect(
    report(installed('@unboxed/int/dist/cjs/index.d.ts'), 'nowhere').trimEnd(),
  ).toMatchFileSnapshot('../api/family.txt');
});

test('the command, and the API of a map with tuple keys, are as reported', async () => {
  const folder = folderWith();
  const codegen = (...args) =>
    run(folder, process.execPath, [installed('@unboxed/codegen/bin.js'), ...args]);
  await codegen('Uint,Long:Float', '--name', 'TupleMap', '--js');
  await expect(report(join(folder, 'TupleMap.d.ts'), folder)).toMatchFileSnapshot(
    '../api/tuple-map.txt',
  );
  await expect(await codegen('--help')).toMatchFileSnapshot('../api/command.txt');
});
