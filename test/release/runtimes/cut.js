// A cut of the contract that needs no test runner. It is bundled with the installed packages.
import * as compact from '@unboxed/compact';
import { deserializeStream, serializeStream } from '@unboxed/core';
import * as double from '@unboxed/double';
import * as int from '@unboxed/int';
import * as sparse from '@unboxed/sparse';
import * as ulong from '@unboxed/ulong';
import { same } from '../../contract/assert.js';
import { compactSubjects } from '../../contract/compact-subjects.js';
import { runContract } from '../../contract/run.js';
import { subjectsIn } from '../../contract/subject.js';

/** Returns the number of classes that passed, or throws. */
export async function runCut() {
  const subjects = [
    ...[int, ulong, double, sparse].flatMap(subjectsIn),
    ...compactSubjects(compact),
  ];
  for (const subject of subjects) runContract(subject, 8);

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
