import { expect, test } from 'vitest';
import { inRepo, node } from '../support/scratch.js';

// The sizes are those of the V8 in Node 20. A lookup that is not inlined takes a sixth longer.
const INLINING_LIMIT = 460;

test.runIf(process.version.startsWith('v20.')).each(['Int', 'Long', 'Double'])(
  'the lookup of a map with %s keys is short enough for V8 to inline',
  (key) => {
    const script = `import { ${key}IntHashMap as M } from '@unboxed/${key.toLowerCase()}'; new M().get(1);`;
    const flags = ['--print-bytecode', '--print-bytecode-filter=_get', '--input-type=module'];
    const { stdout } = node([...flags, '-e', script], inRepo('test'));
    expect(Number(stdout.match(/Bytecode length: (\d+)/)[1])).toBeLessThanOrEqual(INLINING_LIMIT);
  },
);
