// A cache that evicts what was used longest ago, in front of a slow function.
//   node examples/dist/lru-cache.js [entries]
// It also works with more than 16,777,216 entries, where a cache on `Map` throws.
import { UintDoubleOrderedMap } from '@unboxed/ordered';

class LruCache {
  readonly entries = new UintDoubleOrderedMap();
  hits = 0;

  constructor(
    private readonly limit: number,
    private readonly load: (key: number) => number,
  ) {}

  get(key: number): number {
    const cached = this.entries.getAndMoveToEnd(key);
    if (cached !== undefined) {
      this.hits++;
      return cached;
    }
    if (this.entries.size === this.limit) this.entries.deleteFirst();
    return this.entries.getOrInsertComputed(key, this.load);
  }
}

const [argument = '100000'] = process.argv.slice(2);
const limit = Number(argument);
if (!Number.isInteger(limit) || limit < 1 || limit > 1e8) {
  console.error(`The number of entries must be from 1 to 100000000, not ${argument}`);
  process.exit(2);
}

// Each of twice as many keys as fit is asked for once, and key 0 before each: so that one stays.
const cache = new LruCache(limit, Math.sqrt);
for (let key = 1; key <= 2 * limit; key++) {
  cache.get(0);
  cache.get(key);
}
const { entries, hits } = cache;
console.log(`${entries.size} entries in ${(entries.byteLength / 1e6).toFixed(0)} MB, ${hits} hits`);
console.log(
  `The oldest key is ${entries.firstKey()}, and key 0 is ${entries.has(0) ? 'still there' : 'gone'}.`,
);
