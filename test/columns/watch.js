// Tells which engine did the work, from outside the package. Import it before the first call.
// The package falls back only when WebAssembly is missing, or refuses something.
const seen = { search: false, refusal: false };

/** Notes whether something is refused. */
export function attempt(action) {
  try {
    return action();
  } catch (error) {
    seen.refusal = true;
    throw error;
  }
}

const noting = (name, kernel) =>
  name.startsWith('search') ? (...args) => ((seen.search = true), kernel(...args)) : kernel;

if (typeof WebAssembly === 'object') {
  const { Instance, Memory, Module } = WebAssembly;
  WebAssembly.Memory = function (pages) {
    return attempt(() => new Memory(pages));
  };
  WebAssembly.Module = function (bytes) {
    return attempt(() => new Module(bytes));
  };
  WebAssembly.Instance = function (module, imports) {
    const kernels = Object.entries(attempt(() => new Instance(module, imports)).exports);
    return {
      exports: Object.fromEntries(kernels.map(([name, kernel]) => [name, noting(name, kernel)])),
    };
  };
}

/** The engines that `work` uses: `'SIMD'`, `'fallback'` or `'SIMD, fallback'`. */
export function enginesOf(work) {
  seen.search = seen.refusal = false;
  work();
  if (!seen.search) return 'fallback';
  return seen.refusal ? 'SIMD, fallback' : 'SIMD';
}
