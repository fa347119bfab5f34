import { vi } from 'vitest';
import { testColumns } from './columns.js';

vi.stubGlobal('WebAssembly', undefined);
testColumns(false);
