import { testRealTools } from './real-tools.js';

testRealTools();
