import { vi } from 'vitest';
import { testTotals } from './totals.js';

vi.stubGlobal('WebAssembly', undefined);
// It adds narrower elements by the code that it has for these, and they come less near its limits.
testTotals([], 4);
