/**
 * Rises with every change to core's code or to the templates. A generated class works only with the
 * runtime whose number it has, and a handle goes only between threads that have the same one.
 */
export const RUNTIME_NUMBER: number = 3;

/**
 * Throws unless a class was generated for this runtime. Every generated file calls it first, so its
 * name and its parameters never change.
 */
export function checkRuntime(owner: string, runtime: number, remedy: string): void {
  if (runtime !== RUNTIME_NUMBER) throw new Error(`${owner} is from another release; ${remedy}`);
}
