// One map, grown from empty, with keys that are computed so that the peak is the map's alone.
import type { Workload } from '../../results.js';
import { ADAPTERS } from './adapters.js';
import { scramble } from '../keys.js';
import { collectionPause, peakMegabytes, timed, verify } from '../measure.js';

export async function setUp(contender: string): Promise<Workload> {
  const { create, set, get, size: sizeOf, loops } = await ADAPTERS[contender]!('int');
  return (size) => {
    const map = create(undefined, 0);
    const emptyPause = collectionPause();
    const insert = timed(size, () => {
      for (let i = 0; i < size; i++) set(map, scramble(i), i + 1);
      return sizeOf(map);
    });
    const hit = timed(size, () => {
      let right = 0;
      for (let i = 0; i < size; i++) if (get(map, scramble(i)) === i + 1) right++;
      return right;
    });
    const pause = collectionPause();
    const forEach = timed(size, () => loops['forEach']!(map));
    verify(insert.check, size, 'the size');
    verify(hit.check, size, 'the number of right values');
    verify(
      forEach.check,
      Number(BigInt.asIntN(32, (BigInt(size) * BigInt(size + 1)) / 2n)),
      'the sum',
    );
    return {
      insert,
      hit,
      forEach,
      'peak MB': { value: peakMegabytes() },
      'collection ms': { value: pause },
      'collection ms, empty': { value: emptyPause },
    };
  };
}
