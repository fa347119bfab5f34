// A column with no value: one of Arrow's type Null, or a plain array that has only nulls.
import { nullBatch } from './batch.js';
import type { Located } from './gather.js';
import type { NullType } from './key-type.js';

export const NULL: NullType = { form: 'null', name: 'Null', family: 'nulls' };

export const nullChunk = (length: number): Located => ({
  length,
  read: (_, rows) => nullBatch(rows),
  locate: () => false,
});
