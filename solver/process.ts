// The entry of a solver process, and of the thread in it that does the work.
import { parentPort, workerData } from 'node:worker_threads';
import { supervise } from './process/supervise.ts';

if (parentPort) {
  const { work } = await import('./process/thread.ts');
  await work(workerData, parentPort);
} else supervise(new URL(import.meta.url));
