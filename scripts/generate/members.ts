// Makes docs/members.md from the declarations: those of a class of each kind, and of the free functions.
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { resolveCollections } from '../../codegen/src/config/resolve.js';
import type { CollectionConfig } from '../../codegen/src/config/types.js';
import { inRepo } from '../paths.js';
import { type Entry, inPackage, Reader } from './declarations.js';
import { modulesOf } from './write-family.js';

export const MEMBERS_PAGE: string = inRepo('docs/members.md');

/** The classes have the branded types `K` and `V`, on bases whose arrays no signature has for another reason. */
const TYPES = {
  K: { base: 'Short', from: './sample-types.js' },
  Text: { base: 'String', type: 'K', from: './sample-types.js' },
  V: { base: 'Float', from: './sample-types.js' },
};
const ARRAYS = { Int16Array: 'KeyArray', Float32Array: 'ValueArray' };

const map = (kind: CollectionConfig['kind'], key = 'K'): CollectionConfig => ({
  kind,
  key,
  value: 'V',
});
const set = (kind: CollectionConfig['kind'], key = 'K'): CollectionConfig => ({ kind, key });

/** Each kind, and the same with String keys, whose further members Binary keys have too. */
const GENERATED: Readonly<Record<string, readonly CollectionConfig[]>> = {
  'hash map': [map('hash-map')],
  'hash set': [set('hash-set')],
  'ordered map': [map('ordered-map'), map('ordered-map', 'Text')],
  'ordered set': [set('ordered-set'), set('ordered-set', 'Text')],
  'sorted map': [map('sorted-map')],
  'sorted set': [set('sorted-set')],
  multimap: [map('multimap'), map('multimap', 'Text')],
  'static map': [map('static-map'), map('static-map', 'Text')],
  'static set': [set('static-set'), set('static-set', 'Text')],
  'static multimap': [map('static-multimap'), map('static-multimap', 'Text')],
  'static ordered set': [set('static-ordered-set'), set('static-ordered-set', 'Text')],
};
const COMPACT = ['ArrayMap', 'ArraySet', 'PropertyMap'];
const RESULTS = ['MapCursor', 'SetCursor', 'MapView', 'KeySet', 'FormatError'];

const INTRODUCTION = `# Members

<!-- This page is written by: npm run docs:members -->

Every public member, with its signature and the kinds that have it. The [rules for every collection](api.md) hold for all of them.

- \`K\` and \`V\` are the [key and value types](api.md#types), and \`Self\` is the class. Where \`K\` or \`V\` is \`bigint\`, an argument may also be a \`number\`.
- \`KeyArray\` and \`ValueArray\` are the typed arrays of those types, or plain arrays for String, Binary, Boolean and Object.
- \`Range\` is \`{ gt?, gte?, lt?, lte?, reverse? }\`, and \`HashOptions\` is \`{ loadFactor?, seed? }\`.
- A sparse array is a sorted map. A hash map or set with String or Binary keys is an ordered one.
- A [tuple key](generator.md#tuple-keys) is an argument for each part. [Structs](structs.md) change the members for sums and arrays.
- \`addTo\`, \`adjust\` and \`addToMany\` need numeric values. [Minimal classes](generator.md#minimal-classes) have only a few members.`;

/** The same for a class of any types and any name. */
function generalised({ name, signatures, summary }: Entry, className: string): Entry {
  const general = (text: string): string =>
    text
      .replace(/ \| (Int16|Float32)Array<ArrayBufferLike>/g, '')
      .replace(', options?: undefined', '')
      .replace(
        /(Int16|Float32)Array(<\w+>)?/g,
        (_, type: string) => ARRAYS[`${type}Array` as keyof typeof ARRAYS],
      )
      .replace(new RegExp(`\\b${className}\\b(<[KV, ]+>)?`, 'g'), 'Self');
  return { name, signatures: signatures.map(general), summary };
}

function lineOf({ name, signatures, summary }: Entry): string {
  if (!summary) throw new Error(`${name} has no comment: ${signatures[0]}`);
  const tidy = (text: string): string =>
    `\`${text.replace(/<ArrayBuffer(Like)?>|(?<=\?: [^:]*) \| undefined(?=[,)])/g, '')}\``;
  return `- ${signatures.map(tidy).join('\\\n  ')}\\\n  ${summary}`;
}

const anchorOf = (name: string): string => name.toLowerCase().replace(/\W/g, '');
const byName = (a: string, b: string): number => anchorOf(a).localeCompare(anchorOf(b), 'en');

/** An index for each kind, and then a section for each member, with a line for each form of it. */
function collectionsOf(kinds: readonly (readonly [label: string, members: Entry[]])[]): string[] {
  const names = [...new Set(kinds.flatMap(([, members]) => members.map(({ name }) => name)))];
  const index = kinds.map(([label, members]) => {
    const own = [...new Set(members.map(({ name }) => name))].sort(byName);
    return `**${label}:** ${own.map((name) => `[\`${name}\`](#${anchorOf(name)})`).join(', ')}`;
  });
  const sections = names.sort(byName).map((name) => {
    const forms = new Map<string, string[]>();
    for (const [label, members] of kinds)
      for (const line of members.filter((each) => each.name === name).map(lineOf))
        forms.set(line, [...(forms.get(line) ?? []), label]);
    const lines = [...forms].map(([line, labels]) => `${line}\\\n  _${labels.join(', ')}_`);
    return `### \`${name}\`\n\n${lines.join('\n')}`;
  });
  return ['## By kind', ...index, '## Collections', ...sections];
}

/** The text of the page. */
export async function membersPage(): Promise<string> {
  const configs = Object.values(GENERATED).flat();
  const collections = resolveCollections(
    {
      out: '.',
      types: TYPES,
      collections: configs.map((each, i) => ({ ...each, name: `Class${i}` })),
    },
    String,
    String,
  );
  const pathOf = (module: string): string => inPackage('core', `sample-${module}`);
  const sources = new Map(
    [...modulesOf({ collections })].map(([module, text]) => [pathOf(module), text]),
  );
  sources.set(
    pathOf('types'),
    'export type K = number & { k: 0 }; export type V = number & { v: 0 };',
  );
  const reader = new Reader(sources);
  const [core, compact, columns] = ['core', 'compact', 'columns'].map((folder) =>
    reader.exportsOf(inPackage(folder, 'index')),
  );

  const membersOf = (symbol: ts.Symbol): Entry[] =>
    reader.membersOf(symbol).map((each) => generalised(each, symbol.name));
  const generated = Object.entries(GENERATED).flatMap(([label, forms]) => {
    const [plain, text] = forms
      .map((config) => `Class${configs.indexOf(config)}`)
      .map((name) => membersOf(reader.exportsOf(pathOf(name)).get(name)!));
    const further = text?.filter(({ name }) => !plain!.some((each) => each.name === name));
    return [
      [label, plain!] as const,
      ...(further ? [[`${label} with String or Binary keys`, further] as const] : []),
    ];
  });

  const functionsOf = (exports: Map<string, ts.Symbol>): string =>
    [...exports.values()]
      .filter(({ flags }) => flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Variable))
      .sort((a, b) => byName(a.name, b.name))
      .flatMap((each) => reader.entryOf(each))
      .map(lineOf)
      .join('\n');
  const sectionOf = (symbol: ts.Symbol): string =>
    `### \`${symbol.name}\`\n\n${reader.membersOf(symbol).map(lineOf).join('\n')}`;
  const page = [
    INTRODUCTION,
    ...collectionsOf([
      ...generated,
      ...COMPACT.map((name) => [name, membersOf(compact!.get(name)!)] as const),
    ]),
    '## Functions',
    functionsOf(core!),
    ...RESULTS.map((name) => sectionOf(core!.get(name)!)),
    '## Columns',
    functionsOf(columns!),
    ...[...columns!.values()].filter(({ flags }) => flags & ts.SymbolFlags.Class).map(sectionOf),
  ];
  return format(page.join('\n\n'), {
    ...(await resolveConfig(MEMBERS_PAGE)),
    filepath: MEMBERS_PAGE,
  });
}
