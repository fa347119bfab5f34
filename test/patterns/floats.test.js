import { testEverything } from './everything.js';

testEverything('floats');
