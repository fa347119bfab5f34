// Measures the most bytes of typed arrays that are alive at once. Import it before any collection,
// since those keep the constructors that they find.
import { TYPED_ARRAYS } from './memory.js';

/** An allocation of fewer bytes is not worth a collection of garbage. The next large one sees it. */
const LEAST = 2 ** 18;

let peak;

/** The bytes of all the array buffers that are alive. One collection frees what the one before it found. */
export function liveBytes() {
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().arrayBuffers;
}

for (const name of ['ArrayBuffer', ...TYPED_ARRAYS]) {
  globalThis[name] = new Proxy(globalThis[name], {
    construct(Original, args) {
      const made = new Original(...args);
      const isNew = !(args[0] instanceof ArrayBuffer);
      if (peak !== undefined && isNew && made.byteLength >= LEAST) {
        peak.allocated += made.byteLength;
        // Garbage counts until it is collected, so this can only be too high.
        if (process.memoryUsage().arrayBuffers > peak.bytes)
          peak.bytes = Math.max(peak.bytes, liveBytes());
      }
      return made;
    },
  });
}

/** The `result` of an action, the `most` that it had alive at once, and all that it `allocated` in large arrays. */
export async function measure(action) {
  const before = liveBytes();
  peak = { bytes: before, allocated: 0 };
  try {
    const result = await action();
    return { result, most: Math.max(peak.bytes, liveBytes()) - before, allocated: peak.allocated };
  } finally {
    peak = undefined;
  }
}
