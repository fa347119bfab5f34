import { testTotals } from './totals.js';

testTotals([BigInt64Array, BigUint64Array, Uint32Array, Int8Array]);
