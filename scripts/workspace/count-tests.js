// Adds up the JSON reports that vitest wrote to a folder.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.argv[2];
const reports = readdirSync(folder).map((file) =>
  JSON.parse(readFileSync(join(folder, file), 'utf8')),
);
const total = (field) => reports.reduce((sum, report) => sum + report[field], 0);
const skipped = total('numPendingTests') ? `, ${total('numPendingTests')} skipped` : '';
console.log(`${total('numPassedTests')} passed, ${total('numFailedTests')} failed${skipped}`);
