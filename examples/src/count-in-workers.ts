// Counts visits to each page in two workers, and merges their counts.
//
// The map from each address to its page is shared: both workers read one copy. Each worker's
// counts come back by transfer, with no copy.
import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { attach, type Handle, IntIntHashMap, share, transfer } from '@unboxed/int';

const [ADDRESSES, PAGES, VISITS] = [200_000, 1000, 4_000_000];

/** Stand-ins for the hash of an address, and for a log of visits. */
const address = (n: number): number => Math.imul(n, 0x9e3779b1);
const visited = (visit: number): number => address((visit * 7) % ADDRESSES);

interface Task {
  readonly pages: Handle;
  readonly start: number;
  readonly end: number;
}

function count({ pages, start, end }: Task): void {
  const pageByAddress = attach(IntIntHashMap, pages);
  const counts = new IntIntHashMap();
  for (let visit = start; visit < end; visit++) counts.addTo(pageByAddress.get(visited(visit))!, 1);
  const { handle, buffers } = transfer(counts);
  parentPort!.postMessage(handle, buffers);
}

async function main(): Promise<void> {
  const pageByAddress = new IntIntHashMap(ADDRESSES);
  for (let n = 0; n < ADDRESSES; n++) pageByAddress.set(address(n), n % PAGES);
  const pages = share(pageByAddress);

  const replies = [0, VISITS / 2].map((start) => {
    const task: Task = { pages, start, end: start + VISITS / 2 };
    return once(new Worker(new URL(import.meta.url), { workerData: task }), 'message');
  });
  const total = new IntIntHashMap();
  for (const [handle] of await Promise.all(replies)) {
    attach(IntIntHashMap, handle as Handle).forEach((visits, page) => total.addTo(page, visits));
  }
  const sum = total.valuesArray().reduce((a, b) => a + b);
  console.log(`${sum} visits to ${total.size} pages; page 7 had ${total.get(7)}.`);
}

if (isMainThread) await main();
else count(workerData as Task);
