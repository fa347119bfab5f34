import { testTotals } from './totals.js';

testTotals(3);
