import { isDeepStrictEqual } from 'node:util';
import type { z } from 'zod';
import { InputError } from '../cad/model/input-error.ts';
import type { Plan } from '../cad/model/plan.ts';
import { parseJob } from '../cad/model/schema.ts';
import type { HostEvent, RunSummary } from './api/index.ts';
import type { inputs } from './api/inputs.ts';
import { startNesting, startTightening, type Fork, type SolveHooks, type Solving } from './solvers/index.ts';
import type { Database } from './store/database.ts';
import { plainFault } from './store/faults.ts';
import { readJob, saveJob } from './store/jobs.ts';
import { outcomeOf } from './store/outcome.ts';
import { completeRun, writeRun, type RunDraft } from './store/runs.ts';

type Order = z.output<(typeof inputs)['nest.start']>;

const SAVE_DELAY_MS = 700;

/** One run, saved as it improves. Until it ends it is stored as interrupted, which stays true if the process dies. */
class LiveRun {
  readonly id: number;
  readonly ended: Promise<void>;
  private readonly db: Database;
  private readonly emit: (event: HostEvent) => void;
  private readonly run: RunDraft;
  private readonly solving: Solving;
  private savedPlan: Plan | null;
  private timer: NodeJS.Timeout | undefined;

  constructor(db: Database, emit: (event: HostEvent) => void, fork: Fork | undefined, order: Order, onEnd: () => void) {
    const { jobId, job, start, tighten, ...options } = order;
    [this.db, this.emit, this.savedPlan] = [db, emit, readJob(db, jobId).plan];
    const method = tighten ? 'tighten' : options.method;
    const blank = { startedAt: Date.now(), seconds: 0, problems: [], progress: [], plan: start ?? null };
    this.run = { jobId, job, method, seed: options.seed, status: 'interrupted', ...blank };
    this.id = this.run.id = writeRun(db, this.run);

    const hooks: SolveHooks = {
      fork,
      onPlan: ({ plan }) => this.improve(plan),
      onProblem: (text) => this.report(text),
    };
    this.solving =
      tighten && start
        ? startTightening(job, start, options.seconds, hooks)
        : startNesting(job, { ...options, start }, hooks);
    this.ended = this.finish().then(() => {
      onEnd();
      emit({ name: 'nest.done', data: { jobId, run: { ...completeRun(this.run), id: this.id } } });
    });
  }

  stop(): void {
    this.solving.stop();
  }

  private note(plan: Plan): [seconds: number, yielded: number] {
    const { run } = this;
    [run.plan, run.seconds] = [plan, (Date.now() - run.startedAt) / 1000];
    run.progress.push([run.seconds, outcomeOf(run.job, plan)?.yield ?? 0]);
    return run.progress[run.progress.length - 1];
  }

  private improve(plan: Plan): void {
    const [seconds, yielded] = this.note(plan);
    this.emit({ name: 'nest.plan', data: { jobId: this.run.jobId, runId: this.id, plan, seconds, yield: yielded } });
    this.timer ??= setTimeout(() => this.save(), SAVE_DELAY_MS);
  }

  private report(message: string): void {
    if (this.run.problems.includes(message)) return;
    this.run.problems.push(message);
    this.emit({ name: 'nest.problem', data: { jobId: this.run.jobId, runId: this.id, message } });
  }

  private async finish(): Promise<void> {
    try {
      const { plan, stopped, problems } = await this.solving.result;
      this.note(plan);
      for (const problem of problems) this.report(problem);
      this.run.status = stopped ? 'stopped' : 'done';
    } catch (error) {
      this.report((error as Error).message);
      this.run.status = 'failed';
    }
    this.save();
  }

  /** The plan also becomes the job's own, so that it is there when no window saw the run end, unless the planner has changed the job. */
  private save(): void {
    const { db, run } = this;
    clearTimeout(this.timer);
    this.timer = undefined;
    try {
      writeRun(db, run);
      const { job, plan } = readJob(db, run.jobId);
      const same = isDeepStrictEqual({ ...job, locked: [] }, { ...run.job, locked: [] });
      if (!same || !run.progress.length || !isDeepStrictEqual(plan, this.savedPlan)) return;
      saveJob(db, run.jobId, { plan: run.plan });
      this.savedPlan = JSON.parse(JSON.stringify(run.plan));
    } catch (error) {
      this.report(`This run is not saved: ${(plainFault(error, db.name) as Error).message}`);
    }
  }
}

/** The runs under way, one a job. */
export class Nesting {
  private readonly live = new Map<number, LiveRun>();
  /** The jobs for which Stop came later than the last start, which may still be waiting its turn. */
  private readonly toStop = new Set<number>();
  private readonly launch: (order: Order) => LiveRun;

  constructor(db: Database, emit: (event: HostEvent) => void, fork?: Fork) {
    this.launch = (order) => new LiveRun(db, emit, fork, order, () => this.live.delete(order.jobId));
  }

  /** A run that a reloaded page has lost sight of must not block its job, so the new one stops it. */
  async start(order: Order): Promise<number> {
    if (order.tighten && !order.start) throw new InputError('There is no plan to tighten.');
    parseJob(order.job, order.job.name);
    this.toStop.delete(order.jobId);
    for (let earlier; (earlier = this.live.get(order.jobId)); await earlier.ended) earlier.stop();
    const run = this.launch(order);
    if (this.toStop.has(order.jobId)) run.stop();
    this.live.set(order.jobId, run);
    return run.id;
  }

  stop(jobId: number): void {
    this.toStop.add(jobId);
    this.live.get(jobId)?.stop();
  }

  async stopAll(): Promise<void> {
    for (const run of this.live.values()) run.stop();
    await Promise.all([...this.live.values()].map((run) => run.ended));
  }

  asItStands<T extends RunSummary>(run: T): T {
    return this.live.get(run.jobId)?.id === run.id ? { ...run, status: 'running' } : run;
  }
}
