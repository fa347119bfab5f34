// A cut of the contract that needs no test runner. It is bundled with the installed packages.
import * as binary from '@unboxed/binary';
import * as compact from '@unboxed/compact';
import { attach, deserializeStream, serializeStream, share } from '@unboxed/core';
import * as double from '@unboxed/double';
import * as int from '@unboxed/int';
import * as multimap from '@unboxed/multimap';
import * as ordered from '@unboxed/ordered';
import * as sorted from '@unboxed/sorted';
import * as sparse from '@unboxed/sparse';
import * as statics from '@unboxed/static';
import * as string from '@unboxed/string';
import * as ulong from '@unboxed/ulong';
import { same } from '../../contract/assert.js';
import { runBesideBuiltin } from '../../contract/beside-builtin.js';
import { compactSubjects } from '../../contract/compact-subjects.js';
import { runMultimap } from '../../contract/multimaps.js';
import { runContract } from '../../contract/run.js';
import { runStatic } from '../../contract/static.js';
import { subjectsIn } from '../../contract/subject.js';

/** Returns the number of classes that passed, or throws. */
export async function runCut() {
  const subjects = [
    ...[int, ulong, double, ordered, string, binary, sorted, sparse].flatMap(subjectsIn),
    ...compactSubjects(compact),
  ];
  for (const subject of subjects) runContract(subject, 8);
  subjects
    .filter(({ isOrdered }) => isOrdered)
    .forEach((subject, seed) => runBesideBuiltin(subject, seed, 200, 1500));
  subjectsIn(multimap).forEach((subject, seed) => runMultimap(subject, seed, 200, 1000));
  subjectsIn(statics).forEach((subject, seed) => runStatic(subject, seed, 200));
  // Every runtime builds the same bytes, and so the same last checksum.
  const { bytes: table } = statics.DoubleDoubleStaticMap.from(
    Array.from({ length: 5000 }, (_, n) => [Math.sqrt(n - 1), n % 2 ? -n : n / 0]),
  );
  same([...table.subarray(-4)], [168, 158, 13, 125], 'the checksum of a static map');

  const map = new double.DoubleLongHashMap([
    [NaN, 1],
    [-0, 2n ** 62n],
    [0.5, -3],
  ]);
  same(
    (await deserializeStream(double.DoubleLongHashMap, serializeStream(map))).equals(map),
    true,
    'a round trip',
  );

  // A browser's `TextDecoder` refuses shared memory, which both the keys and the bytes are in here.
  const words = new string.StringHashSet(['é', '\ud800', 'x'.repeat(100_000)]);
  const shared = attach(string.StringHashSet, share(words));
  const bytes = new Uint8Array(new SharedArrayBuffer(2));
  bytes.set([0xc3, 0xa9]);
  same([[...shared], shared.hasBytes(bytes, 0, 2)], [[...words], true], 'shared strings');
  const loaded = await deserializeStream(string.StringHashSet, serializeStream(shared));
  same([...loaded], [...words], 'stored strings');

  same(
    'toArray' in map.keys(),
    'toArray' in new Map().keys(),
    'iterator helpers where the runtime has them',
  );
  if ('toArray' in map.keys())
    same(
      map
        .values()
        .filter((value) => value < 0)
        .toArray(),
      [-3n],
      'iterator helpers',
    );
  if ('union' in Set.prototype)
    same(new Set([1, 2]).intersection(new int.IntHashSet([2])).size, 1, 'a built-in set method');
  return subjects.length;
}
