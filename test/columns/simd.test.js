import { testAnswers } from './answers.js';

testAnswers('SIMD');
