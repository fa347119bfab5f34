// One contender's process. For each line of input, a size, it writes one line of JSON, a `Pass`.
// The Java and C++ references speak the same way.
import { createInterface } from 'node:readline';
import type { Workload } from './results.js';

const [name, ...args] = process.argv.slice(2);
const { setUp } = (await import(`./workloads/${name}.js`)) as {
  setUp: (...args: string[]) => Workload | Promise<Workload>;
};
const workload = await setUp(...args);
for await (const line of createInterface(process.stdin)) {
  console.log(JSON.stringify(await workload(Number(line))));
}
process.exit();
