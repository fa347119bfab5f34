import { testEverything } from './everything.js';

testEverything('bytes');
