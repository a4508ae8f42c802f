import type { Job } from '../../cad/model/job.ts';
import type { Found } from '../run/keeper.ts';
import type { NestOptions } from '../run/run.ts';

export interface Task {
  /** `compact` tightens `options.start`. */
  kind: 'nest' | 'compact';
  job: Job;
  options: Omit<NestOptions, 'seconds'>;
  /** When the time is up, by `Date.now()`. */
  deadline: number;
  /** The path of the processes' board, if they have one. It is there until their first meeting ends. */
  board?: string;
}

/** The plan travels as JSON text, so that whoever only passes it on, or drops it for a better one, need not read it. */
export type PackedFound = Omit<Found, 'plan'> & { plan: string };

/** What reaches the thread that does the work: the best plan of another process, or the end of a meeting. */
export type ToThread = { kind: 'rival'; plan: string } | { kind: 'met'; news: string[]; place: number };

export type ToSolver = { kind: 'start'; task: Task } | { kind: 'stop' } | ToThread;

export type FromSolver =
  | { kind: 'plan'; found: PackedFound }
  | { kind: 'refused'; reason: string }
  | { kind: 'meet'; news: string }
  | { kind: 'done' }
  | { kind: 'failed'; message: string; badInput: boolean };
