import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Makes the folder that holds every scratch folder of a run, and removes it afterwards. */
export default function setUp({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'unboxed-test-'));
  provide('scratch', folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
