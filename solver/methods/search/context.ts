import { firstFit } from '../../place/first-fit/first-fit.ts';
import type { GapPacker } from '../../place/packer.ts';
import { countKits, isBetter, isClearlyBetter, shortfall } from '../../plan/score.ts';
import { Separator } from '../../improve/kernel/separator.ts';
import type { Run } from '../../run/run.ts';
import { prepare } from '../../problem/prepare.ts';
import type { Nesting, Problem } from '../../problem/problem.ts';
import { roughener } from '../../problem/coarsen.ts';
import { sketched, type Sketches } from './sketches.ts';

/** Validating and sending a plan takes time, so plans go out at most this often. */
const SECONDS_BETWEEN_OFFERS = 0.2;
/** How many sets of quarter turns are sampled for a part that may turn freely. */
const FAMILIES = 2;
const FINE = 0.001;

/** What the steps of a search share: first fit, the kernel, and the way out. */
export class SearchContext {
  readonly problem: Problem;
  readonly firstFit: ReturnType<typeof firstFit>;
  readonly packer: GapPacker;
  /** First fit's plan, which is the same in every process. */
  first: Nesting = [];
  /** Those that the team has made ahead. */
  sketches: Sketches[] = [];
  /** Where trading ended. It may be longer than the best plan and yet have more slack on its last sheet. */
  lastTraded: Nesting | undefined;
  private readonly run: Run;
  private readonly sparing: boolean;
  private rough: Separator | undefined;
  private fine: Separator | undefined;
  private slotless: { rough: Problem; fine: Problem } | undefined;
  /** Not yet offered, the best first. The others stand in should the validator refuse that one by a hair. */
  private waiting: Nesting[] = [];
  private offeredAt = -1;

  /** `sparing`: only a clearly cheaper plan counts, since one that is a little shorter would throw shared edges away. */
  constructor(problem: Problem, run: Run, sparing = false) {
    [this.problem, this.run, this.sparing] = [problem, run, sparing];
    this.firstFit = firstFit(problem);
    this.packer = this.firstFit();
  }

  /** Spares the separators every narrow slot. A trade never fits a tab into one, and each costs as much as a part. */
  fillSlots(): void {
    if (this.slotless) return;
    this.slotless = sketched(this.problem, this.sketches);
    this.rough = this.fine = undefined;
  }

  /** The separator for exploring, whose stand-ins are simple enough to be quick. */
  get separator(): Separator {
    const { problem } = this;
    return (this.rough ??= new Separator(
      this.slotless?.rough ?? { ...problem, shapes: problem.shapes.map(roughener(problem)) },
      this.run.random,
      FAMILIES,
    ));
  }

  /** A separator whose stand-ins hug the parts, for the last squeeze. */
  get fineSeparator(): Separator {
    return (this.fine ??= new Separator(
      this.slotless?.fine ?? prepare(this.problem.job, FINE),
      this.run.random,
      this.slotless && FAMILIES,
    ));
  }

  /** The best nesting known, here or in another process. */
  get best(): Nesting {
    const { run } = this;
    const [waiting] = this.waiting;
    return waiting && isBetter(this.problem, waiting, run.best) ? waiting : (run.best ?? []);
  }

  /** Whether the nesting falls short of the order. */
  lacks(nesting: Nesting): boolean {
    return shortfall(this.problem, nesting).some(Boolean);
  }

  offer(nesting: Nesting): void {
    const sheets = nesting.filter((sheet) => sheet.poses.length && sheet.count);
    // Part of one more kit is of no use.
    if (this.problem.goal === 'kits' && countKits(this.problem, sheets) <= countKits(this.problem, this.best)) return;
    if (isBetter(this.problem, sheets, this.waiting[0])) this.waiting = [sheets, ...this.waiting.slice(0, 3)];
  }

  /** Hands a nesting in at once if it is the best yet. False if the validator refuses it. */
  publish(nesting: Nesting): boolean {
    const { problem, run } = this;
    const counts = !run.best || (this.sparing ? isClearlyBetter : isBetter)(problem, nesting, run.best);
    return !counts || run.offer(nesting);
  }

  /** The same for a nesting that every process has, at a meeting. All of them get the same answer. */
  async publishTogether(nesting: Nesting): Promise<boolean> {
    const sound = await this.run.checkTogether(nesting);
    if (sound) this.publish(nesting);
    return sound;
  }

  flush(): void {
    this.waiting.some((nesting) => this.publish(nesting));
    [this.waiting, this.offeredAt] = [[], this.run.progress()];
  }

  async breathe(): Promise<void> {
    const { iterations, seconds } = this.run.options;
    const pause = iterations ? 0.02 : SECONDS_BETWEEN_OFFERS / seconds;
    if (this.waiting.length && this.run.progress() > this.offeredAt + pause) this.flush();
    await this.run.breathe();
  }
}
