import { testEverything } from './everything.js';

testEverything('tuples');
