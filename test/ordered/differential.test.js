import { test } from 'vitest';
import { runBesideBuiltin } from '../contract/beside-builtin.js';
import { IS_FULL } from '../support/full.js';
import { eachClass } from '../support/subjects.js';
import { bySingleTraits } from '../support/traits.js';

// A scanned array, a chained one, the change to a table, and a table large enough for a window.
const RUNS = [
  [3, 600],
  [40, 1200],
  [130, 2000],
  [700, 5000],
];

eachClass(
  test,
  (subject) => subject.isOrdered,
  bySingleTraits,
)('%s and its loops do as a Map or Set and its loops do', (name, subject) => {
  const first = 4 * [...name].reduce((sum, letter) => sum + letter.charCodeAt(0), 0);
  const seeds = Number(process.env.SEEDS ?? (IS_FULL ? 4 : 1));
  for (let seed = first; seed < first + seeds; seed++) {
    for (const [range, changes] of RUNS) runBesideBuiltin(subject, seed, range, changes);
  }
});
