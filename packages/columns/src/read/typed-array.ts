import { type ColumnType, partOf } from '../column.js';
import { NONE } from '../convert.js';
import type { Call } from './call.js';
import { batchOf } from './batch.js';
import type { NumberType } from './key-type.js';
import { Source } from './source.js';

/** By `ColumnType.id`. */
const types: NumberType[] = [];

export function numberTypeOf(element: ColumnType): NumberType {
  return (types[element.id] ??= {
    form: 'number',
    name: element.Class.name,
    family: 'numbers',
    element,
    present: undefined,
  });
}

export function readTypedArray(
  call: Call,
  role: string,
  value: unknown,
  element: ColumnType,
): Source<NumberType> {
  const numbers = call.take(role, value, element);
  return new Source(role, numberTypeOf(element), [
    {
      length: numbers.length,
      read: (start, rows) => batchOf(rows, partOf(numbers, element, start, rows), NONE),
    },
  ]);
}
