import type { Events, HostEvent, Input, Method, Results, Run } from '../../host/api/index.ts';
import { bridge, transport, UNREACHABLE, unwrap } from './transport.ts';

export type * from '../../host/api/index.ts';
export { pickFiles, saveFiles } from './files.ts';

export const isDesktop = bridge !== undefined;

type Argument<M extends Method> = undefined extends Input<M> ? [] : [input: Input<M>];

/** Calls the host. Rejects with a plain message to show. Svelte state may be passed as it is. */
export async function call<M extends Method>(method: M, ...[input]: Argument<M>): Promise<Results[M]> {
  // IPC cannot clone a proxy.
  const plain = bridge && input ? JSON.parse(JSON.stringify(input)) : input;
  return unwrap(await transport.call(method, plain)) as Results[M];
}

const listeners = new Set<(event: HostEvent) => void>();
const waiting = new Set<(error: Error) => void>();
transport.listen((event) => {
  // The menu's Undo belongs to the text field that is being typed in.
  const typing = document.activeElement?.matches('input:read-write, textarea');
  if (typing && (event.data === 'undo' || event.data === 'redo')) document.execCommand(event.data);
  else listeners.forEach((listener) => listener(event));
});
transport.lost(() => waiting.forEach((fail) => fail(new Error(UNREACHABLE))));

/** Listens to one kind of event, until the returned function is called. */
export function on<E extends keyof Events>(name: E, listener: (data: Events[E]) => void): () => void {
  const filter = (event: HostEvent) => event.name === name && listener(event.data as Events[E]);
  listeners.add(filter);
  return () => void listeners.delete(filter);
}

export interface Watcher {
  onPlan?(event: Events['nest.plan']): void;
  onProblem?(message: string): void;
}

/** Starts a run and resolves when it ends, by itself or by `nest.stop`. A failed run has `problems` and may have no plan. */
export function nest(input: Input<'nest.start'>, watcher: Watcher = {}): Promise<Run> {
  const { promise, resolve, reject } = withResolvers<Run>();
  const mine = ({ jobId }: { jobId: number }) => jobId === input.jobId;
  const subscriptions = [
    on('nest.plan', (event) => mine(event) && watcher.onPlan?.(event)),
    on('nest.problem', (event) => mine(event) && watcher.onProblem?.(event.message)),
    on('nest.done', (event) => mine(event) && resolve(event.run)),
  ];
  waiting.add(reject);
  call('nest.start', input).catch(reject);
  return promise.finally(() => {
    waiting.delete(reject);
    for (const unsubscribe of subscriptions) unsubscribe();
  });
}

function withResolvers<T>() {
  let resolve!: (value: T) => void;
  let reject!: (error: Error) => void;
  const promise = new Promise<T>((...settle) => ([resolve, reject] = settle));
  return { promise, resolve, reject };
}
