import { vi } from 'vitest';
import { testWholeJobs } from './whole-jobs.js';

vi.stubGlobal('WebAssembly', undefined);
testWholeJobs('fallback');
