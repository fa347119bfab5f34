import { vi } from 'vitest';
import { testTotals } from './totals.js';

vi.stubGlobal('WebAssembly', undefined);
testTotals([]);
