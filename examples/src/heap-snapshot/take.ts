// Run as a process of its own: loads the TypeScript compiler, gives it some work to hold in
// memory, and writes a snapshot of itself to the path in its argument.
import { Session } from 'node:inspector';
import { fileURLToPath } from 'node:url';
import { writeHeapSnapshot } from 'node:v8';
import ts from 'typescript';

const program = ts.createProgram([fileURLToPath(import.meta.url)], { allowJs: true, types: [] });
program.getTypeChecker();

// A snapshot gives the line of every function. Node 20 finds each by reading the compiler's
// source from the top, for many minutes, unless the debugger has had it index the lines.
const session = new Session();
session.connect();
session.post('Debugger.enable');
session.disconnect();

writeHeapSnapshot(process.argv[2]);
