// A solver process whose method follows a script: the job's name holds a list of steps for each worker.
import { parentPort, receiveMessageOnPort } from 'node:worker_threads';
import { supervise } from '../../solver/process/supervise.ts';

/** Holds the thread as a long computation would. */
const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

function offer(x, rank, optimal = false) {
  const placements = [{ part: 'a', x, y: 0, angle: 0, mirror: false }];
  const plan = {
    version: 1,
    method: 'auto',
    seed: process.pid,
    layouts: [{ stock: 's', count: 1, placements }],
    unplaced: [],
  };
  parentPort.postMessage({ kind: 'plan', found: { plan: JSON.stringify(plan), rank: [rank], optimal } });
}

const steps = {
  offer,
  block,
  crash: () => process.kill(process.pid, 'SIGKILL'),
  throw() {
    throw new Error('a slip');
  },
  improveRival() {
    let rival;
    while (!(rival = receiveMessageOnPort(parentPort))) block(20);
    offer(JSON.parse(rival.message.plan).layouts[0].placements[0].x - 1, 0);
  },
};

if (parentPort) {
  const { job, options } = (await new Promise((resolve) => parentPort.once('message', resolve))).task;
  for (const [name, ...given] of JSON.parse(job.name)[options.worker]) steps[name](...given);
  parentPort.postMessage({ kind: 'done' });
} else supervise(new URL(import.meta.url));
