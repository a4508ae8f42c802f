import { figuresOf } from '../cad/model/figures.ts';
import type { Job } from '../cad/model/job.ts';
import type { SolveHooks, Solved, Solving } from '../host/solvers/index.ts';
import { headline, warn } from './summary.ts';

export interface WatchFlags {
  quiet?: boolean;
  verbose?: boolean;
}

/** When this process began, by `Date.now()`: `--time` counts from here. */
export const processStart = Date.now() - process.uptime() * 1000;

/** Where standard error is a file or a pipe, each line stays, so there are few. */
const LOG_REST_MS = 2000;

let interrupted = false;
let current: Solving | undefined;

/**
 * From now on Ctrl-C stops the solvers and lets the command write its files. A second one does no more than the first,
 * since npm passes on the very signal that the terminal has already sent.
 */
function catchInterrupts(): void {
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    if (!process.listeners(signal).includes(interrupt)) process.on(signal, interrupt);
  }
}

function interrupt(): void {
  interrupted = true;
  current?.stop();
}

/** Runs solvers with a progress line on standard error, until they end or Ctrl-C stops them. */
export async function watch(job: Job, flags: WatchFlags, start: (hooks: SolveHooks) => Solving): Promise<Solved> {
  const { stderr } = process;
  const live = stderr.isTTY && !flags.quiet;
  let [state, logged] = ['preparing', -Infinity];
  const line = () => `${((Date.now() - processStart) / 1000).toFixed(1).padStart(6)} s  ${state}`;
  const clear = () => live && stderr.write('\r\x1b[K');
  const draw = () => stderr.write(`\r\x1b[K${`${line()}  (Ctrl-C keeps this)`.slice(0, (stderr.columns || 80) - 1)}`);
  const say = (message: string) => {
    clear();
    warn(message);
  };

  catchInterrupts();
  current = start({
    onPlan({ plan }) {
      if (flags.quiet || (!live && !flags.verbose && Date.now() - logged < LOG_REST_MS)) return;
      const figures = figuresOf(job, plan);
      state = `${headline(figures)}${figures.unplaced ? `, ${figures.unplaced} left out` : ''}`;
      logged = Date.now();
      if (live) draw();
      else warn(line());
    },
    onProblem: (message, detail) => say(flags.verbose ? `${message}\n${detail}` : message),
    onRefused: (reason) => flags.verbose && say(`The validator turned down a plan: ${reason}`),
  });
  if (interrupted) current.stop();
  const ticker = live ? setInterval(draw, 500) : undefined;
  try {
    return await current.result;
  } finally {
    clearInterval(ticker);
    clear();
  }
}
