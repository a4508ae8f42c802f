import type { ImportOptions } from '../../cad/import/types.ts';
import type { Readers, Request } from './worker.ts';

let worker: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

function ask<T>(request: Request): Promise<T> {
  const reader = (worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
  return new Promise((resolve, reject) => {
    reader.onmessage = ({ data }) => ('error' in data ? reject(new Error(data.error)) : resolve(data.result));
    reader.onerror = reader.onmessageerror = () => {
      reader.terminate();
      worker = undefined;
      reject(new Error(`${request.file.name}: reading it failed`));
    };
    reader.postMessage(request);
  });
}

/** Reads a file in a worker, after those asked for before it. Rejects with a message that names the file. */
export function read<R extends keyof Readers>(
  reader: R,
  file: File,
  options?: ImportOptions,
  signal?: AbortSignal,
): Promise<ReturnType<Readers[R]>> {
  const reply = queue.then(() => {
    signal?.throwIfAborted();
    return ask<ReturnType<Readers[R]>>({ reader, file, options });
  });
  queue = reply.catch(() => {});
  return reply;
}
