/**
 * The same function, in a form that V8 does not inline: it cannot tell what is read from an array and
 * run by `call`. V8 inlines a limited amount of code into a caller, and a path that is seldom taken
 * would use some of that up.
 */
export function outOfLine<A, R>(run: (a: A, b: number) => R): (a: A, b: number) => R {
  const holder = [run];
  return (a, b) => holder[0]!.call(undefined, a, b);
}
