import { setTimeout } from 'node:timers/promises';

/** How many of the weakly held objects survive a full collection. */
export async function survivors(references) {
  await setTimeout(0);
  globalThis.gc();
  return references.filter((reference) => reference.deref() !== undefined).length;
}

export const TYPED_ARRAYS = Object.getOwnPropertyNames(globalThis).filter((name) =>
  /\dArray$/.test(name),
);

/** Runs `action` with its allocation number `failing`, counted from 0, refused. */
export function withFailingAllocation(failing, action) {
  const originals = ['Array', 'ArrayBuffer', ...TYPED_ARRAYS].map((name) => [
    name,
    globalThis[name],
  ]);
  let count = 0;
  for (const [name, Original] of originals) {
    globalThis[name] = new Proxy(Original, {
      construct(_, args) {
        if (count++ === failing) throw new RangeError('Array buffer allocation failed');
        return new Original(...args);
      },
    });
  }
  try {
    action();
  } finally {
    for (const [name, Original] of originals) globalThis[name] = Original;
  }
}
