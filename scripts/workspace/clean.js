// Removes the named folders. Restoring from turbo's cache adds files and never removes any, so
// without this a class that is no longer generated would live on.
import { rmSync } from 'node:fs';

for (const folder of process.argv.slice(2)) rmSync(folder, { recursive: true, force: true });
