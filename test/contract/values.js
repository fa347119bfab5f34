// What the contract knows of a value, beyond the oracle of a type: how it is compared, added to and put
// in arrays. So one suite serves plain values and structs.
import fc from 'fast-check';

const isSame = (a, b) => [a].includes(b);

/** Gives an oracle what a plain value has, and returns it. */
export const plainValue = (oracle) =>
  Object.assign(oracle, {
    isSame,
    /** Between an array of values and what a member takes or gives for many. */
    column: (values) => values,
    listed: (column) => [...column],
    /** What a member gives for many, with room for so many, and with the given value in each place. */
    blank: (like, length, value) => new like.constructor(length).fill(value),
    /** Some way to add to a value. `n` chooses one of a struct's numeric fields. */
    addend: () => ({
      args: [],
      of: (value) => value,
      plus: (old = 0, delta) => oracle.sum(old, delta),
    }),
  });

/** @param fields The oracle of each field, by its name. */
export function structValue(fields) {
  const all = Object.entries(fields);
  const map = (make) =>
    Object.fromEntries(all.map(([name, oracle], i) => [name, make(oracle, name, i)]));
  const nth = (n) => map((oracle, _, i) => oracle.nth(n + i));
  const zeros = map((oracle) => oracle.nth(0));
  const withBad = (list) =>
    all.flatMap(([name, oracle]) =>
      oracle[list].slice(0, 5).map((bad) => ({ ...nth(1), [name]: bad })),
    );
  const numeric = all.filter(([, oracle]) => oracle.sum);
  const most = Math.max(...all.map(([, { extremes }]) => extremes.length));
  return {
    fields,
    extremes: Array.from({ length: most }, (_, n) =>
      map(({ extremes }) => extremes[n % extremes.length]),
    ),
    any: fc.tuple(...all.map(([, { any }]) => any)).map((cells) => map((_, __, i) => cells[i])),
    outOfRange: withBad('outOfRange'),
    wrongType: [undefined, null, 1, 'ab', {}, ...withBad('wrongType')],
    stored: (value) => map((oracle, name) => oracle.stored(value[name])),
    nth,
    isSame: (a, b) => all.every(([name]) => isSame(a[name], b[name])),
    column: (values) =>
      map((_, name) =>
        values.map((value) => (typeof value === 'object' ? value?.[name] : undefined)),
      ),
    listed: (columns) =>
      Array.from(columns[all[0][0]], (_, i) => map((_, name) => columns[name][i])),
    blank: (like, length, value) =>
      map((_, name) => new like[name].constructor(length).fill(value[name])),
    addend(n) {
      const [name, oracle] = numeric[n % numeric.length];
      return {
        args: [name],
        of: (value) => value[name],
        plus(old = zeros, delta) {
          const sum = oracle.sum(old[name], delta);
          return sum === undefined ? sum : { ...old, [name]: sum };
        },
      };
    },
  };
}
