// Core is packed with the manual, so that every package's README can lead to it. Run in core's folder.
import { cpSync, rmSync } from 'node:fs';

rmSync('docs', { recursive: true, force: true });
cpSync(new URL('../../docs', import.meta.url), 'docs', { recursive: true });
