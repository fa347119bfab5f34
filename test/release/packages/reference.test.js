import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inRepo } from '../../../scripts/paths.js';
import { run } from '../run.js';

test('the reference has each kind of collection, with inherited members and examples', async () => {
  // Not through `npm run docs`, which would build again under the other tests.
  await run(inRepo('reference'), 'npm', ['run', 'docs']);
  const page = (path) => readFileSync(inRepo(`reference/dist/${path}.html`), 'utf8');
  for (const [name, member] of Object.entries({
    IntIntHashMap: 'addTo',
    IntHashSet: 'union',
    IntIntOrderedMap: 'getAndMoveToEnd',
    IntOrderedSet: 'intern',
    StringIntHashMap: 'addToBytes',
    StringHashSet: 'internBytes',
    BinaryIntHashMap: 'indexOfBytes',
    BinaryHashSet: 'internBytes',
    IntIntMultimap: 'forEachOf',
    IntIntStaticMap: 'open',
    IntStaticSet: 'union',
    IntIntStaticMultimap: 'getInto',
    BinaryStaticOrderedSet: 'keyInto',
    IntIntSortedMap: 'forEachIn',
    SparseIntArray: 'floorIndex',
    ArrayMap: 'indexOf',
    ArraySet: 'release',
    PropertyMap: 'toJSON',
  })) {
    expect(page(`classes/${name}`)).toContain(`id="${member.toLowerCase()}"`);
    expect(page(`classes/${name}`)).toContain('Example');
    expect(page(`classes/${name}`)).not.toContain('id="_');
  }
  for (const name of ['serialize', 'countBy'])
    expect(page(`functions/${name}`)).toContain('Example');
});
