import { quote } from '../checks/errors.js';
import { asOwnClass } from '../classes/subclass.js';

interface Printable extends Iterable<unknown> {
  readonly size: number;
  readonly [Symbol.toStringTag]: string;
}

/** The arguments that Node and Bun give a custom inspection function. */
export type InspectArguments = [
  depth: number | null,
  options: { maxArrayLength?: number | null },
  inspect: (value: unknown, options: object) => string,
];

/** The key under which `console.log` looks for that function. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

// What is being printed, outermost first.
const open: unknown[] = [];

function titleOf(collection: Printable): string {
  return `${collection[Symbol.toStringTag]}(${asOwnClass(collection).size})`;
}

/** Guards the printing of a collection that may hold itself. */
export function unlessCircular(value: unknown, print: () => string): string {
  if (open.includes(value)) return '[Circular]';
  open.push(value);
  try {
    return print();
  } finally {
    open.pop();
  }
}

/** Words a key or value for `toString`. */
export function show(value: unknown): string {
  try {
    if (Object(value) === value) return `${value}`;
  } catch {
    // Not every object has a text: one with no prototype, or an array that holds a symbol.
  }
  return Object(value) === value ? `[${typeof value}]` : quote(value);
}

/** `Name(size) { item, item }`. */
export function print<T>(
  collection: Printable & Iterable<T>,
  showItem: (item: T) => string,
): string {
  const items = Array.from<T, string>(asOwnClass(collection), showItem).join(', ');
  return `${titleOf(collection)} {${items && ` ${items} `}}`;
}

/** Has the runtime print a built-in stand-in with the first entries, then corrects the heading. */
export function inspectAs(
  StandIn: new (items: never[]) => object,
  collection: Printable,
  [depth, options, inspect]: InspectArguments,
): string {
  const own = asOwnClass(collection);
  const shown = options.maxArrayLength ?? Infinity;
  const items: never[] = [];
  // Two more than are shown, so that the runtime writes its line about more items.
  for (const item of own) if (items.push(item as never) > shown + 1) break;
  return inspect(new StandIn(items), { ...options, depth })
    .replace(/\w+\(\d+\)/, () => titleOf(collection))
    .replace(/2(?= more items\s*}$)/, `${own.size - shown}`);
}
