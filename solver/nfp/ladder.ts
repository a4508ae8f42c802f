import { ringsOf } from '../../cad/geometry/ring.ts';
import { nestInSteps, type SteppedPacker } from '../goals/nest-in-steps.ts';
import type { Run } from '../run/run.ts';
import { prepare } from '../shapes/prepare.ts';
import type { Nesting, Problem } from '../shapes/problem.ts';
import { NoFitCache } from './cache.ts';

const COARSER = [0.04, 0.012];
/** Stand-ins of so few corners, on average, are quick as they are. */
const FEW_CORNERS = 26;
/** Finer stand-ins are taken up once a whole plan costs less than this share of the time left. */
const CHEAP = 0.1;
/** The first plan is finished by first fit from this share of the time on. */
const LATE = 0.5;

function meanCorners({ shapes }: Problem): number {
  const wanted = shapes.filter((shape) => shape.quantity);
  return wanted.reduce((sum, shape) => sum + ringsOf(shape).flat().length, 0) / (wanted.length || 1);
}

/**
 * Builds one plan after another within a run. No-fit polygons of curved parts are dear, so it starts on coarse
 * stand-ins and climbs to the problem's own as time allows; and it sees to it that the first plan is finished.
 */
export class Ladder {
  cache: NoFitCache;
  private readonly problem: Problem;
  private readonly run: Run;
  private readonly rungs: number[];
  private built = 0;

  constructor(problem: Problem, run: Run) {
    [this.problem, this.run] = [problem, run];
    this.rungs = meanCorners(problem) > FEW_CORNERS ? [...COARSER] : [];
    this.cache = this.nextCache();
  }

  /** True when a packer should stop weighing and place what is left by first fit. */
  readonly hurried = (): boolean => !this.built && (this.run.progress() > LATE || this.run.over());

  /** Builds and offers a plan, unless the run ends first. */
  async build(packerFor: (cache: NoFitCache) => SteppedPacker): Promise<Nesting | undefined> {
    const { run, cache } = this;
    const started = run.progress();
    // A fixed amount of work has no clock to overrun, so its first plan is always finished.
    const mustFinish = !this.built && run.options.iterations;
    const nesting = await nestInSteps(cache.problem, packerFor(cache), run, () => !mustFinish && run.over());
    if (!nesting) return undefined;
    this.built++;
    run.spend(1);
    run.offer(nesting);
    await run.breathe();
    const cheap = run.progress() - started < CHEAP * (1 - run.progress());
    if (cheap && cache.problem !== this.problem) this.cache = this.nextCache();
    return nesting;
  }

  private nextCache(): NoFitCache {
    const coarseness = this.rungs.shift();
    return new NoFitCache(coarseness ? prepare(this.problem.job, coarseness) : this.problem);
  }
}
