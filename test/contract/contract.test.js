import { test } from 'vitest';
import { IS_FULL } from '../support/full.js';
import { rowsOf, SUBJECTS } from '../support/subjects.js';
import { runContract } from './run.js';

test.each(rowsOf(SUBJECTS))('%s behaves as its model does', (_, subject) => {
  runContract(subject, (subject.hashes ? 25 : 80) / (IS_FULL ? 1 : 2.5));
});
