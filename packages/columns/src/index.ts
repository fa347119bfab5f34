export { aggregateBy, countBy, sumBy } from './aggregating.js';
export { Aggregator } from './aggregator.js';
export type { Column } from './column.js';
export { factorize, groupRows, unique } from './grouping.js';
export { indexIn, isIn, join } from './joining.js';
export { KeyIndex } from './key-index.js';
export { isAccelerated } from './simd/block.js';
export type { Aggregate } from './totals/aggregates.js';
export type { KeyColumn, KeyColumns, Keys, ValueColumn } from './types.js';
