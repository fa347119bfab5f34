export type { Column } from './column.js';
export { countBy, factorize, indexIn, isAccelerated, isIn, sumBy, unique } from './functions.js';
export type { Keys } from './types.js';
