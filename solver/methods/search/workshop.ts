import { turn } from '../../../cad/geometry/ring.ts';
import type { Ring } from '../../../cad/geometry/types.ts';
import { firstFit } from '../../first-fit/first-fit.ts';
import type { Packer } from '../../goals/nest-with.ts';
import { isBetter } from '../../goals/score.ts';
import { P } from '../../kernel/catalogue.ts';
import { Yard } from '../../kernel/yard.ts';
import type { Run } from '../../run/run.ts';
import { prepare } from '../../shapes/prepare.ts';
import type { Nesting, Problem } from '../../shapes/problem.ts';

/** Each reflex corner costs the kernel a convex piece. An outline with more than this is drawn more coarsely. */
const MOST_DENTS = P('DENTS', 6);
const COARSER = [0.004, 0.008, P('COARSEST', 0.016)];
/** Validating and sending a plan takes time, so plans go out at most this often. */
const SECONDS_BETWEEN_OFFERS = 0.2;

const dentsOf = (ring: Ring) =>
  ring.filter((at, i) => turn(ring.at(i - 1)!, at, ring[(i + 1) % ring.length]) < 0).length +
  Math.max(0, ring.length - 32) / 4;

/** The problem with each intricate shape at the finest coarseness that makes it simple enough. */
function roughened(problem: Problem): Problem {
  let { shapes } = problem;
  for (const coarseness of COARSER) {
    if (shapes.every((shape) => dentsOf(shape.outline) <= MOST_DENTS)) break;
    const coarser = prepare(problem.job, coarseness).shapes;
    shapes = shapes.map((shape, i) =>
      dentsOf(shape.outline) > MOST_DENTS && coarser[i].quantity ? coarser[i] : shape,
    );
  }
  return { ...problem, shapes };
}

/** What the steps of a search share: first fit, the kernel, and the way out. */
export class Workshop {
  readonly problem: Problem;
  readonly firstFit: ReturnType<typeof firstFit>;
  readonly packer: Packer;
  private readonly run: Run;
  private rough: Yard | undefined;
  private fine: Yard | undefined;
  private waiting: Nesting | undefined;
  private offeredAt = -1;

  constructor(problem: Problem, run: Run) {
    [this.problem, this.run] = [problem, run];
    this.firstFit = firstFit(problem);
    this.packer = this.firstFit();
  }

  /** The yard for exploring, whose stand-ins are simple enough to be quick. */
  get yard(): Yard {
    return (this.rough ??= new Yard(roughened(this.problem), this.run.random, P('FAM', 2)));
  }

  /** A yard whose stand-ins hug the parts, for the last squeeze. */
  get fineYard(): Yard {
    return (this.fine ??= new Yard(prepare(this.problem.job, P('FINE', 0.001)), this.run.random));
  }

  /** The best nesting known, here or in another process. */
  get best(): Nesting {
    const { waiting, run } = this;
    return waiting && isBetter(this.problem, waiting, run.best) ? waiting : (run.best ?? []);
  }

  offer(nesting: Nesting): void {
    const sheets = nesting.filter((sheet) => sheet.poses.length && sheet.count);
    if (isBetter(this.problem, sheets, this.waiting)) this.waiting = sheets;
  }

  flush(): void {
    if (this.waiting) this.run.offer(this.waiting);
    [this.waiting, this.offeredAt] = [undefined, this.run.progress()];
  }

  async breathe(): Promise<void> {
    const { iterations, seconds } = this.run.options;
    const pause = iterations ? 0.02 : SECONDS_BETWEEN_OFFERS / seconds;
    if (this.waiting && this.run.progress() > this.offeredAt + pause) this.flush();
    await this.run.breathe();
  }
}
