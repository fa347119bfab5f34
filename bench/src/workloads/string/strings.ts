// Counting the words of a text, from its bytes and from slices of it, and looking them up.
import type { StringIntHashMap } from '@unboxed/string';
import { mean, type Workload } from '../../results.js';
import { loadMap } from '../library.js';
import { fastest, retained } from '../measure.js';
import { asBytes, asString, type Joined, TEXTS } from './texts.js';

type Counts = Map<string, number>;

interface Counter {
  create(): Counts;
  countString(counts: Counts, word: string): unknown;
  countBytes(counts: Counts, bytes: Buffer, start: number, end: number): unknown;
}

const ON_MAP: Counter = {
  create: () => new Map(),
  countString: (counts, word) => counts.set(word, (counts.get(word) ?? 0) + 1),
  countBytes: (counts, bytes, start, end) =>
    ON_MAP.countString(counts, bytes.toString('utf8', start, end)),
};

async function unboxed(): Promise<Counter> {
  const Class = (await loadMap('String')) as unknown as typeof StringIntHashMap;
  return {
    create: () => new Class(),
    countString: (counts, word) => (counts as StringIntHashMap).addTo(word, 1),
    countBytes: (counts, bytes, start, end) =>
      (counts as StringIntHashMap).addToBytes(bytes, start, end, 1),
  };
}

function lookUp(counts: Counts, words: readonly string[]): number {
  let sum = 0;
  for (let i = 0; i < words.length; i++) sum = (sum + counts.get(words[i]!)!) | 0;
  return sum;
}

/** The text in each form that is measured. In `held`, equal words are one string. */
function prepare(words: string[]) {
  const flat = new Map(words.map((word) => [word, Buffer.from(word).toString()]));
  return {
    bytes: asBytes(words),
    text: asString(words),
    held: words.map((word) => flat.get(word)!),
    distinct: asBytes([...flat.keys()]),
  };
}

export async function setUp(contender: string, name: string): Promise<Workload> {
  const { create, countString, countBytes } = contender === 'Map' ? ON_MAP : await unboxed();

  function fromBytes({ whole, starts }: Joined<Buffer>, count: number): Counts {
    const counts = create();
    for (let i = 0; i < count; i++) countBytes(counts, whole, starts[i]!, starts[i + 1]! - 1);
    return counts;
  }
  function fromSlices({ whole, starts }: Joined<string>, count: number): Counts {
    const counts = create();
    for (let i = 0; i < count; i++)
      countString(counts, whole.slice(starts[i]!, starts[i + 1]! - 1));
    return counts;
  }

  let prepared: ReturnType<typeof prepare> | undefined;
  return (size) => {
    const { bytes, text, held, distinct } = (prepared ??= prepare(
      TEXTS[name as keyof typeof TEXTS].words(size),
    ));
    const count = held.length;
    const counted = create();
    for (const word of held) countString(counted, word);

    // Twelve sizes across the doubling that ends with every word.
    const sizes = Array.from({ length: 12 }, (_, i) => Math.round(counted.size * 2 ** (-i / 12)));
    const bytesEach = sizes.map((each) => {
      const copies = Math.ceil(5e5 / each);
      const [maps, heap, buffers] = retained(() =>
        Array.from({ length: copies }, () => fromBytes(distinct, each)),
      );
      return (heap + buffers) / (maps.length * each);
    });
    return {
      'counting from bytes': fastest(count, () => fromBytes(bytes, count).size),
      'counting fresh slices': fastest(count, () => fromSlices(text, count).size),
      'hit on held strings': fastest(count, () => lookUp(counted, held)),
      'bytes an entry': { value: mean(bytesEach) },
      "of them the key's UTF-8": {
        value: mean(sizes.map((each) => distinct.starts[each]! / each - 1)),
      },
    };
  };
}
