import { vi } from 'vitest';
import { testRealTools } from './real-tools.js';

vi.stubGlobal('WebAssembly', undefined);
testRealTools();
