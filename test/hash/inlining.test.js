import { expect, test } from 'vitest';
import { inRepo, node } from '../support/scratch.js';

// The sizes are those of the V8 in Node 20. A lookup that is not inlined takes a sixth longer.
const INLINING_LIMIT = 460;

const CLASSES = ['Int', 'Long', 'Double'].flatMap((key) => [
  [`${key}IntHashMap`, key.toLowerCase()],
  [`${key}IntOrderedMap`, 'ordered'],
]);

test.runIf(process.version.startsWith('v20.')).each(CLASSES)(
  'the lookup of %s is short enough for V8 to inline',
  (name, family) => {
    const script = `import { ${name} as M } from '@unboxed/${family}'; new M().get(1);`;
    const flags = ['--print-bytecode', '--print-bytecode-filter=_get', '--input-type=module'];
    const { stdout } = node([...flags, '-e', script], inRepo('test'));
    expect(Number(stdout.match(/Bytecode length: (\d+)/)[1])).toBeLessThanOrEqual(INLINING_LIMIT);
  },
);
