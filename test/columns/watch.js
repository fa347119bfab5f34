// Tells which engine did the work, from outside the package. Import it before the first call.
import { DoubleOrderedSet, LongOrderedSet } from '@unboxed/ordered';

const used = new Set();

const noting = (engine, action) =>
  function (...args) {
    used.add(engine);
    return action.apply(this, args);
  };

for (const { prototype } of [DoubleOrderedSet, LongOrderedSet])
  prototype.intern = noting('fallback', prototype.intern);

if (typeof WebAssembly === 'object') {
  const { Instance } = WebAssembly;
  WebAssembly.Instance = function (module, imports) {
    const kernels = Object.entries(new Instance(module, imports).exports);
    return {
      exports: Object.fromEntries(kernels.map(([name, kernel]) => [name, noting('SIMD', kernel)])),
    };
  };
}

/** The engines that `work` uses, such as `'SIMD'` or `'SIMD, fallback'`. */
export function enginesOf(work) {
  used.clear();
  work();
  return [...used].join(', ');
}
