import type { MethodName, Plan } from '../../cad/model/plan.ts';
import type { Team } from './team.ts';
import type { Nesting, Problem } from '../problem/problem.ts';
import type { Random } from './random.ts';

export interface NestOptions {
  method: MethodName;
  seed: number;
  /** Wall-clock budget in seconds. */
  seconds: number;
  /** A fixed amount of work instead of the clock, which makes the plan repeatable. One unit places or moves a part. */
  iterations?: number;
  /** Which of the job's solver processes this is, from 0, and how many there are. */
  worker: number;
  workers: number;
  /** One fitting function of `one-pass`; otherwise the best of all. */
  fit?: string;
  /** A paper's method with nothing of ours on top: no restarts, no polish and no second process. */
  asPublished?: boolean;
  /** A legal plan to improve on. */
  start?: Plan;
}

/** A method's budget, and its way of handing in results. */
export interface Run {
  readonly options: NestOptions;
  /** Seeded by the seed and the worker. A method takes no other chance, and reads no clock. */
  readonly random: Random;
  /** The best legal nesting so far: this method's, the starting plan, or another process's. */
  readonly best: Nesting | undefined;
  readonly team: Team;
  /** The share of the budget that is used, from 0 to 1. */
  progress(): number;
  /** Its whole budget in seconds. Fixed work counts as ten. */
  length(): number;
  /** True once the budget is spent, the planner has stopped, or the best plan is optimal. Cheap: ask often. */
  over(): boolean;
  /** Counts work against `iterations`: one unit for each part placed or moved. Every loop must spend. */
  spend(units: number): void;
  /** Validates a nesting that beats `best`, keeps it and publishes it. Says whether it was kept. */
  offer(nesting: Nesting): boolean;
  /** Keeps a nesting that another process has published, if it beats `best`. */
  adopt(nesting: Nesting): void;
  /** Lets plans and Stop pass between processes. Cheap; await it at least a few times a second. */
  breathe(): Promise<void>;
  /** A meeting at which the team shares out the validator's work on one nesting. Offering it then takes little time. */
  checkTogether(nesting: Nesting): Promise<boolean>;
  /** A run that ends after `share` of this one's whole budget, or with it, and shares its best. */
  slice(share: number): Run;
  /** A run of all that is left of this one. */
  rest(): Run;
}

/** Offers ever better nestings until the run is over or it can do no better. Throws InputError for a goal it cannot serve. */
export type Method = (problem: Problem, run: Run) => Promise<void>;
