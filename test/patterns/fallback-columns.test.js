import { describe, vi } from 'vitest';
import { sampled } from '../support/full.js';
import { setUpColumns, testColumns } from './columns.js';
import { CASES } from './keys.js';

vi.stubGlobal('WebAssembly', undefined);
setUpColumns(false);
sampled(
  describe,
  CASES,
  ([, { isUsual, isLarge }], i) => isUsual && (isLarge || i % 4 === 0),
)('%s', (_, each) => testColumns(each));
