import { badArgument, checkNumber } from '@unboxed/core/internal';
import { partOf, typeOf } from '../column.js';
import { NONE } from '../convert.js';
import type { Call } from './call.js';
import { batchOf } from './batch.js';
import type { RowsType } from './key-type.js';
import { Source } from './source.js';

const MAX_ROW_BYTES = 256;

/** Reads `{ data, width }`. */
export function readRows(call: Call, role: string, value: object): Source {
  const { data, width: given } = value as { data: unknown; width: unknown };
  const element = typeOf(data);
  if (!element) throw call.refusal(`${role}.data`, 'a typed array', data);
  const maxWidth = MAX_ROW_BYTES / element.Class.BYTES_PER_ELEMENT;
  const width = checkNumber(call.owner, `${role}.width`, given, 1, maxWidth);
  const numbers = call.take(`${role}.data`, data, element);
  if (numbers.length % width !== 0) {
    const expected = `a multiple of the width, ${width}`;
    throw badArgument(
      call.owner,
      `the length of ${role}.data`,
      expected,
      numbers.length,
      RangeError,
    );
  }
  const type: RowsType = {
    form: 'rows',
    name: `rows of ${width} in ${element.Class.name}`,
    family: `rows of ${width}`,
    element,
    width,
  };
  return new Source(role, type, [
    {
      length: numbers.length / width,
      read: (start, rows) =>
        batchOf(rows, partOf(numbers, element, start * width, rows * width), NONE),
    },
  ]);
}
