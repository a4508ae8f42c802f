import type { MessagePort } from 'node:worker_threads';
import { InputError } from '../../cad/model/input-error.ts';
import { tighten } from '../plan/compact.ts';
import { nest } from '../nest.ts';
import type { Link } from '../run/keeper.ts';
import { openBoard } from './board.ts';
import { Inbox } from './inbox.ts';
import type { FromSolver, Task } from './messages.ts';

export interface ThreadData {
  /** Its one number turns to 1 at Stop. Shared memory reaches a method that never gives the event loop a turn. */
  stop: Int32Array;
}

/** A method with a fault tends to repeat it. */
const MOST_REFUSALS = 5;

/** Does a task in this thread. It comes first on `port`, and then the other processes' news. */
export async function work({ stop }: ThreadData, port: MessagePort): Promise<void> {
  const { task } = await new Promise<{ task: Task }>((resolve) => port.once('message', resolve));
  const post = (message: FromSolver) => port.postMessage(message);
  const inbox = new Inbox(port);
  let refusals = 0;
  const link: Link = {
    onPlan: (found) => post({ kind: 'plan', found: { ...found, plan: JSON.stringify(found.plan) } }),
    onRefused: (reason) => refusals++ < MOST_REFUSALS && post({ kind: 'refused', reason }),
    stopped: () => Atomics.load(stop, 0) === 1,
    listen: async () => inbox.takeRival(),
  };
  if (task.board) link.board = openBoard(task.board, task.options.worker, task.options.workers);
  if (task.options.workers > 1) {
    link.meet = async (news) => {
      post({ kind: 'meet', news: JSON.stringify(news) });
      const met = await inbox.endOfMeeting();
      return { news: met.news.map((each) => JSON.parse(each)), place: met.place };
    };
  }
  const options = { ...task.options, seconds: Math.max(0, task.deadline - Date.now()) / 1000 };
  try {
    if (task.kind === 'compact' && options.start) await tighten(task.job, options.start, options, link);
    else await nest(task.job, options, link);
    post({ kind: 'done' });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    post({ kind: 'failed', message: error.message, badInput: true });
  }
}
