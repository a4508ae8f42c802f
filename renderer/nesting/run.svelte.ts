import type { Figures } from '../../cad/model/figures.ts';
import type { Plan } from '../../cad/model/plan.ts';
import { call, nest, type RunStatus } from '../api/index.ts';
import { messageOf, toast, toastError } from '../controls/toasts.svelte.ts';
import { trust } from '../edit/faults.ts';
import { lockedLayouts } from '../state/fit-plan.ts';
import { outcome } from '../state/outcome.svelte.ts';
import { work } from '../state/work.svelte.ts';
import { nestOptions } from './options.ts';

export type RunKind = 'nest' | 'improve' | 'tighten';

/** What is kept with a plan of the runs that made it. */
export interface Trail {
  points: [seconds: number, yielded: number][];
  seconds: number;
  status: RunStatus;
}

const LABELS: Record<RunKind, string> = { nest: 'nest', improve: 'keep improving', tighten: 'tighten' };
const MOST_POINTS = 200;

/** The yield with the clean end of the emptiest sheet not counted. Unlike the plain yield, it shows each small gain. */
export function usedYield({ layouts, partArea, stockArea }: Figures): number {
  const spare = layouts.reduce(
    (most, { stock, leftover }) =>
      Math.max(most, stock.outline || stock.holes?.length ? 0 : leftover * (stock.width ?? 0)),
    0,
  );
  return stockArea ? partArea / (stockArea - spare) : 0;
}

export const trailOf = (): Trail | undefined => (work.plan ? (work.state.trail as Trail | undefined) : undefined);

class Run {
  /** When the run in hand began, by `performance.now`, and how long it may take. */
  clock = $state.raw<{ kind: RunKind; started: number; seconds: number; before: number }>();
  stopping = $state(false);
  #problems = $state.raw<{ opened: number; messages: string[] }>();
  #started: Promise<unknown> | undefined;

  /** What went wrong in this job's last run. */
  readonly problems = $derived(this.#problems?.opened === work.opened ? this.#problems.messages : []);
  /** Why the job cannot be nested yet. */
  readonly obstacle = $derived.by(() => {
    if (!work.job.parts.some(({ quantity }) => quantity)) return 'Add some parts first.';
    if (!work.job.stock.length) return 'Add a sheet, a roll or a remnant under Stock.';
    return work.cut ? 'This job has been cut.' : undefined;
  });

  async start(kind: RunKind): Promise<void> {
    if (work.busy || this.obstacle || (kind !== 'nest' && !outcome.cuttable)) return;
    const { job, plan, opened } = work;
    const { fit, ...options } = nestOptions();
    const locked = plan ? lockedLayouts(plan) : [];
    const earlier = (kind !== 'nest' && trailOf()) || { points: [], seconds: 0 };
    const trail: Trail = { ...earlier, status: 'running' };
    let stepped = false;

    const report = (messages: string[]) => (this.#problems = { opened, messages });
    const show = (found: Plan, seconds: number) => {
      if (work.opened !== opened) return;
      if (!stepped) work.step(LABELS[kind], {});
      stepped = true;
      trust(job, found);
      work.draft = { ...work.draft, plan: found };
      trail.seconds = earlier.seconds + seconds;
      const points = trail.points.length < MOST_POINTS ? trail.points : trail.points.filter((_, i) => i % 2 === 0);
      trail.points = [...points, [trail.seconds, usedYield(outcome.figures!)]];
      work.draft = { ...work.draft, state: { ...work.state, stale: false, trail: { ...trail } } };
    };

    report([]);
    work.busy = true;
    this.clock = { kind, started: performance.now(), seconds: options.seconds, before: earlier.seconds };
    const before = outcome.figures;
    try {
      const jobId = await (this.#started = work.save());
      const run = await nest(
        {
          ...options,
          jobId,
          job: locked.length ? { ...job, locked } : job,
          fit: options.method === 'one-pass' ? fit : undefined,
          // The same seed would only try the same moves again.
          seed: options.seed + (kind === 'improve' ? Math.ceil(earlier.seconds) : 0),
          start: kind === 'nest' ? undefined : plan,
          tighten: kind === 'tighten',
        },
        {
          onPlan: (event) => show(event.plan, event.seconds),
          onProblem: (message) => report([...this.problems, message]),
        },
      );
      report(run.problems);
      trail.status = run.status;
      if (run.plan) show(run.plan, run.seconds);
      if (kind !== 'nest' && run.status === 'done' && before && outcome.figures && !gained(before, outcome.figures)) {
        toast(
          kind === 'tighten' ? 'The parts already lie as close as they can be pushed.' : 'No better layout was found.',
        );
      }
    } catch (error) {
      report([messageOf(error)]);
    } finally {
      work.busy = this.stopping = false;
      this.clock = undefined;
    }
  }

  async stop(): Promise<void> {
    if (!work.busy) return;
    this.stopping = true;
    try {
      await this.#started;
      await call('nest.stop', { jobId: work.id! });
    } catch (error) {
      toastError(error);
    }
  }
}

const ends = ({ layouts }: Figures) => layouts.reduce((sum, { length, count }) => sum + length * count, 0);
const gained = (before: Figures, after: Figures) =>
  after.partArea !== before.partArea || after.cost !== before.cost || ends(after) < ends(before) - 0.01;

export const run = new Run();
