import { format } from 'node:util';
import { vi } from 'vitest';
import { main } from '../../codegen/dist/cli.js';

/** Runs the generator's command in a folder, with no process of its own. Gives its `status`, `stdout` and `stderr`. */
export async function codegen(folder, ...args) {
  const printed = { stdout: '', stderr: '' };
  const spies = [
    vi
      .spyOn(console, 'log')
      .mockImplementation((...all) => (printed.stdout += `${format(...all)}\n`)),
    vi
      .spyOn(console, 'error')
      .mockImplementation((...all) => (printed.stderr += `${format(...all)}\n`)),
    ...['stdout', 'stderr'].map((name) =>
      vi.spyOn(process[name], 'write').mockImplementation((text) => (printed[name] += text)),
    ),
  ];
  const before = process.cwd();
  process.chdir(folder);
  try {
    const status = await main(args, { version: '0.0.0' });
    return { status, ...printed };
  } finally {
    process.chdir(before);
    for (const spy of spies) spy.mockRestore();
  }
}
