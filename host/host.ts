import type { z } from 'zod';
import { InputError } from '../cad/model/input-error.ts';
import { parseWith } from '../cad/model/schema.ts';
import type { HostEvent, Input, Method, Reply, Results } from './api/index.ts';
import { inputs } from './api/inputs.ts';
import { methodsOf } from './methods.ts';
import { Nesting } from './nesting.ts';
import type { Fork } from './solvers/index.ts';
import { defaultDataFolder, openDatabase, whenWritable } from './store/database.ts';
import { plainFault } from './store/faults.ts';
import { purgeDeleted } from './store/jobs.ts';

export interface Host {
  /** Rejects with an InputError for any fault that the planner can mend. */
  call<M extends Method>(method: M, input?: Input<M>): Promise<Results[M]>;
  /** The same for a transport: it trusts neither argument, and never rejects. */
  reply(method: string, input: unknown): Promise<Reply>;
  /** Until the returned function is called. */
  listen(listener: (event: HostEvent) => void): () => void;
  /** Stops the runs, keeping their best plans, and closes the database. */
  close(): Promise<void>;
}

export interface HostOptions {
  /** The folder of the database. */
  data?: string;
  fork?: Fork;
}

export async function openHost({ data = defaultDataFolder(), fork }: HostOptions = {}): Promise<Host> {
  const db = await openDatabase(data);
  whenWritable(() => purgeDeleted(db));
  const listeners = new Set<(event: HostEvent) => void>();
  const emit = (event: HostEvent) => listeners.forEach((listener) => listener(event));
  const nesting = new Nesting(db, emit, fork);
  const methods = methodsOf(db, nesting, emit);

  async function call<M extends Method>(method: M, input: unknown = {}): Promise<Results[M]> {
    if (!Object.hasOwn(inputs, method)) throw new InputError(`There is no method "${method}".`);
    const checked = parseWith(inputs[method] as z.ZodType, input, method);
    try {
      return ((await methods[method](checked as never)) ?? null) as Results[M];
    } catch (error) {
      throw plainFault(error, db.name);
    }
  }

  return {
    call,
    reply: (method, input) =>
      call(method as Method, input).then(
        (result) => ({ result }),
        (error: Error) => {
          if (error instanceof InputError) return { error: error.message };
          console.error(error);
          return { error: `Offcut met a fault of its own: ${error.message}` };
        },
      ),
    listen(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    async close() {
      await nesting.stopAll();
      db.close();
    },
  };
}
