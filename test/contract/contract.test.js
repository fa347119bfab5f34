import { test } from 'vitest';
import { rows } from '../support/subjects.js';
import { runContract } from './run.js';

test.each(rows())('%s behaves as its model does', (_, subject) => {
  runContract(subject, subject.hashes ? 25 : 80);
});
