// Which aggregates there are, and which columns each takes.
import { badArgument } from '@unboxed/core/internal';
import { type KeyType, scaleOf } from '../read/key-type.js';
import type { Source } from '../read/source.js';

/** What can be worked out from the values of each group. */
export type Aggregate = 'sum' | 'count' | 'countDistinct' | 'min' | 'max' | 'mean';

const AGGREGATES: readonly Aggregate[] = ['sum', 'count', 'countDistinct', 'min', 'max', 'mean'];

export function checkAggregate(owner: string, role: string, value: unknown): Aggregate {
  if (AGGREGATES.includes(value as Aggregate)) return value as Aggregate;
  throw badArgument(owner, role, `one of ${AGGREGATES.join(', ')}`, value);
}

export const isCount = (aggregate: Aggregate): boolean =>
  aggregate === 'count' || aggregate === 'countDistinct';

export const isExtreme = (aggregate: Aggregate): boolean =>
  aggregate === 'min' || aggregate === 'max';

/** Returns the column if the aggregate takes its type. */
export function checkValues(owner: string, aggregate: Aggregate, source: Source): Source {
  const { role, type } = source;
  if (isCount(aggregate) || type.form === 'null' || type.family === 'numbers' || scaleOf(type))
    return source;
  if (type.form === 'number' && isExtreme(aggregate) !== (type.family === 'booleans'))
    return source;
  const others = isExtreme(aggregate) ? 'dates, times, timestamps or durations' : 'or booleans';
  throw new TypeError(
    `${owner}: for ${aggregate}, ${role} must be numbers, decimals, ${others}, not ${type.name}`,
  );
}

export function cannotFollow(owner: string, { role, type }: Source, first: KeyType): Error {
  return new TypeError(`${owner}: ${role} is ${type.name}, which cannot follow ${first.name}`);
}
