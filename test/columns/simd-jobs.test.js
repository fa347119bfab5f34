import { testWholeJobs } from './whole-jobs.js';

testWholeJobs('SIMD');
