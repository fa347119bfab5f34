#!/usr/bin/env node
// `unboxed-codegen` as the root package has it.
import { readFileSync } from 'node:fs';
import { main } from '../../dist/cli.js';

const { version } = JSON.parse(
  readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
);
process.exitCode = await main(process.argv.slice(2), { version });
