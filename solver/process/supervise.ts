import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import type { FromSolver, ToSolver } from './messages.ts';
import type { ThreadData } from './thread.ts';
import { throttle } from './throttle.ts';

/** What Electron gives a utility process in place of `process.send`. */
interface ParentPort {
  postMessage(message: FromSolver): void;
  on(event: 'message', listener: (event: { data: ToSolver }) => void): void;
}

const PLAN_REST_MS = 100;
/** A small young generation keeps a process lean; the cap on the old one ends a runaway before it starves the computer. */
const HEAP = { maxYoungGenerationSizeMb: 24, maxOldGenerationSizeMb: 1536, stackSizeMb: 8 };

const electronPort = (process as { parentPort?: ParentPort }).parentPort;
const die = () => process.kill(process.pid, 'SIGKILL');

function send(message: FromSolver): void {
  if (electronPort) electronPort.postMessage(message);
  else process.send?.(message, (error) => error && die());
}

function dieWithParent(): void {
  const parent = process.ppid;
  process.on('disconnect', die);
  // A utility process has no such event.
  setInterval(() => {
    try {
      process.kill(parent, 0);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ESRCH') die();
    }
    if (process.ppid !== parent || process.connected === false) die();
  }, 500);
}

/**
 * V8's best compiler works on other cores, which a run keeps busy: by default it takes a sixth of a short run, on code
 * that is soon done with. Where V8 has its quick compiler (Maglev), only what stays hot goes on to the best.
 */
function compileSparingly(): void {
  if (parseInt(process.versions.v8) >= 13) setFlagsFromString('--invocation-count-for-turbofan=100000');
}

function startThread(entry: URL, stop: Int32Array): Worker {
  const thread = new Worker(entry, { workerData: { stop } satisfies ThreadData, resourceLimits: HEAP });
  let latest: Extract<FromSolver, { kind: 'plan' }>;
  const plans = throttle(() => {
    send(latest);
    return PLAN_REST_MS + latest.found.plan.length / 5000;
  });
  const pass = (message: FromSolver) => {
    if (message.kind === 'plan') {
      latest = message;
      plans.request();
    } else {
      if (message.kind !== 'meet') plans.flush();
      send(message);
    }
  };
  let failure = 'it ended without a result';
  thread.on('message', pass);
  thread.on('error', (error: NodeJS.ErrnoException) => {
    failure = error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'it ran out of memory' : (error.stack ?? String(error));
  });
  // The parent has stopped listening by now if the thread ended as it should.
  thread.on('exit', () => pass({ kind: 'failed', message: failure, badInput: false }));
  return thread;
}

/**
 * Talks to the parent while a thread, started from `entry`, does the work. So however long a method computes without
 * a pause, its plans get out, Stop gets in, and the process ends with its parent.
 */
export function supervise(entry: URL): void {
  const stop = new Int32Array(new SharedArrayBuffer(4));
  // A terminal sends Ctrl-C to the whole group; it is the parent's to answer.
  process.on('SIGINT', () => {});
  dieWithParent();
  compileSparingly();
  // The thread loads while the task is on its way.
  const thread = startThread(entry, stop);
  const receive = (message: ToSolver) =>
    message.kind === 'stop' ? Atomics.store(stop, 0, 1) : thread.postMessage(message);
  if (electronPort) electronPort.on('message', ({ data }) => receive(data));
  else process.on('message', receive);
}
