import { vi } from 'vitest';
import { fullDescribe } from '../support/full.js';
import { testWholeJobs } from './whole-jobs.js';

vi.stubGlobal('WebAssembly', undefined);
fullDescribe('with no WebAssembly', () => testWholeJobs('fallback'));
