import { type Collection, defaultName, kindFor } from '../../codegen/src/model/collection.js';
import type { Kind } from '../../codegen/src/model/kinds.js';
import type { Primitive } from '../../codegen/src/model/primitive.js';
import { TYPE_TABLE } from '../../codegen/src/model/type-table.js';

/** One of our generated packages. */
export interface Family {
  /** Its folder under `packages`, and its name under `@unboxed`. */
  readonly folder: string;
  readonly description: string;
  /** The page of the manual that is about it, which is also its example in templates/package/examples. */
  readonly page: string;
  readonly collections: readonly Collection[];
}

function collection(kind: Kind, key: Primitive, value?: Primitive): Collection {
  return { name: defaultName(kind, key, value), kind: kindFor(kind, key), key: [key], value };
}

function row(name: string): Primitive {
  return TYPE_TABLE.find((each) => each.name === name)!;
}

const VALUES = TYPE_TABLE.filter((each) => !each.standsAlone);

const HASH_FAMILIES = TYPE_TABLE.filter((each) => each.key && each !== row('Binary')).map(
  (key): Family => ({
    folder: key.name.toLowerCase(),
    description: `Hash maps and a hash set with ${key.name} keys, over typed arrays`,
    page: key.standsAlone ? 'strings' : 'hash-maps',
    collections: [
      ...VALUES.map((value) => collection('hash-map', key, value)),
      collection('hash-set', key),
    ],
  }),
);

const SPARSE_FAMILY: Family = {
  folder: 'sparse',
  description: "Sorted maps under Android's names, which take little memory at every size",
  page: 'sorted',
  collections: [
    ...['Object', 'Int', 'Long', 'Double', 'Boolean'].map((value) =>
      collection('sparse-array', row('Int'), row(value)),
    ),
    ...['Object', 'Long'].map((value) => collection('sparse-array', row('Long'), row(value))),
  ],
};

const ORDERED_KEYS = ['Int', 'Uint', 'Long', 'Double'];

const mapsAndSets = (map: Kind, set: Kind): Collection[] =>
  ORDERED_KEYS.flatMap((key) => [
    ...[...ORDERED_KEYS, 'Object'].map((value) => collection(map, row(key), row(value))),
    collection(set, row(key)),
  ]);

const ORDERED_FAMILY: Family = {
  folder: 'ordered',
  description: 'Maps and sets with number and bigint keys that behave as Map and Set do',
  page: 'ordered',
  collections: mapsAndSets('ordered-map', 'ordered-set'),
};

const SORTED_FAMILY: Family = {
  folder: 'sorted',
  description: 'Sorted maps and sets with ranges and ranks, in a B+tree over typed arrays',
  page: 'sorted',
  collections: mapsAndSets('sorted-map', 'sorted-set'),
};

const BINARY_FAMILY: Family = {
  folder: 'binary',
  description: 'Hash maps and a hash set whose keys are any bytes, such as digests and tokens',
  page: 'strings',
  collections: [
    ...[...ORDERED_KEYS, 'Object'].map((value) =>
      collection('hash-map', row('Binary'), row(value)),
    ),
    collection('hash-set', row('Binary')),
  ],
};

const multimaps = (kind: Kind): Collection[] =>
  [...ORDERED_KEYS, 'String'].flatMap((key) =>
    ORDERED_KEYS.map((value) => collection(kind, row(key), row(value))),
  );

const MULTIMAP_FAMILY: Family = {
  folder: 'multimap',
  description: 'Maps with a list of values for each key, and no array for each',
  page: 'multimaps',
  collections: multimaps('multimap'),
};

const STATIC_FAMILY: Family = {
  folder: 'static',
  description: 'Immutable maps, sets, indexes and vocabularies that load without parsing',
  page: 'static',
  collections: [
    ...[...ORDERED_KEYS, 'String', 'Binary'].flatMap((key) => [
      ...ORDERED_KEYS.map((value) => collection('static-map', row(key), row(value))),
      collection('static-set', row(key)),
      collection('static-ordered-set', row(key)),
    ]),
    ...multimaps('static-multimap'),
  ],
};

const TUPLE_FAMILY: Family = {
  folder: 'tuple',
  description: 'Hash maps and sets whose keys are two or three Ints, such as edges and cells',
  page: 'generator',
  collections: Object.entries({ IntPair: 2, IntTriple: 3 }).flatMap(([name, parts]) => {
    const key = Array<Primitive>(parts).fill(row('Int'));
    return [
      ...['Int', 'Double', 'Object'].map((value): Collection => ({
        name: `${name}${value}HashMap`,
        kind: 'hash-map',
        key,
        value: row(value),
      })),
      { name: `${name}HashSet`, kind: 'hash-set', key },
    ];
  }),
};

/** A package of hash maps for each key type, and one for each other kind. */
export const FAMILIES: readonly Family[] = [
  ...HASH_FAMILIES,
  BINARY_FAMILY,
  TUPLE_FAMILY,
  SPARSE_FAMILY,
  SORTED_FAMILY,
  ORDERED_FAMILY,
  MULTIMAP_FAMILY,
  STATIC_FAMILY,
];
