import { scramble } from '../keys.js';

const ORDERED = ['ordered'] as const;

/** Each kind of keys: the type, the key with a number, and our contenders beside the hash map. */
export const LOOP_KEYS = {
  int: { title: 'random Int keys', type: 'Int', nth: scramble, others: ORDERED },
  ids: {
    title: 'consecutive Int ids',
    type: 'Int',
    nth: (n: number) => 700_000_003 + n,
    others: [...ORDERED, 'SparseIntArray'],
  },
  long: {
    title: 'random Long keys',
    type: 'Long',
    nth: (n: number) => BigInt(scramble(n)) << 20n,
    others: ORDERED,
  },
  double: {
    title: 'random Double keys',
    type: 'Double',
    nth: (n: number) => scramble(n) / 7,
    others: ORDERED,
  },
  string: {
    title: 'String keys',
    type: 'String',
    nth: (n: number) => `id-${scramble(n)}`,
    others: [],
  },
} as const;
