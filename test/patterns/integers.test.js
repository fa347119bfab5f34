import { testEverything } from './everything.js';

testEverything('integers');
