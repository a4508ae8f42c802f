import type { Tasks } from './tasks.ts';

type Result<T extends keyof Tasks> = Awaited<ReturnType<Tasks[T]>>;

let worker: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

function ask<T extends keyof Tasks>(task: T, inputs: unknown[]): Promise<Result<T>> {
  const helper = (worker ??= new Worker(new URL('./tasks.ts', import.meta.url), { type: 'module' }));
  return new Promise((resolve, reject) => {
    helper.onmessage = ({ data }) => ('error' in data ? reject(new Error(data.error)) : resolve(data.result));
    helper.onerror = helper.onmessageerror = () => {
      helper.terminate();
      worker = undefined;
      reject(new Error(`Working on ${inputs[0] instanceof File ? inputs[0].name : 'this job'} failed.`));
    };
    helper.postMessage({ task, inputs });
  });
}

/** Runs a task off the main thread, after those asked for before it. One that is aborted while it waits never starts. */
export function inWorker<T extends keyof Tasks>(
  task: T,
  inputs: Parameters<Tasks[T]>,
  signal?: AbortSignal,
): Promise<Result<T>> {
  const reply = queue.then((): Promise<Result<T>> => {
    signal?.throwIfAborted();
    return ask(task, inputs);
  });
  queue = reply.catch(() => {});
  return reply;
}
