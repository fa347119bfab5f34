import { describe, vi } from 'vitest';
import { someOf } from '../support/full.js';
import { setUpColumns, testColumns } from './columns.js';
import { CASES } from './keys.js';

vi.stubGlobal('WebAssembly', undefined);
setUpColumns(false);
describe.each(someOf(CASES, 4))('%s', (_, each) => testColumns(each));
