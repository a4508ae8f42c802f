import { sheetEnd } from '../../goals/score.ts';
import { P } from '../../kernel/catalogue.ts';
import type { Snapshot, Yard } from '../../kernel/yard.ts';
import type { Run } from '../../run/run.ts';
import type { Nesting } from '../../shapes/problem.ts';
import { cutTo, swapLarge } from './perturb.ts';
import { separate } from './separate.ts';
import type { Workshop } from './workshop.ts';

/** How the sheets being shortened fit into a whole plan. */
export interface Setting {
  /** The whole nesting that they make. */
  whole(sheets: Nesting): Nesting;
  /** Whether they are the whole plan, so that a better one from another process can be taken over. */
  alone?: boolean;
}

/** Some sheets in a yard, the last as short as it has yet been made. */
class Squeeze {
  sheets: Nesting = [];
  end = Infinity;
  /** Layouts at the present target that did not come free, the least overlapping first. */
  pool: { loss: number; layout: Snapshot }[] = [];
  private legal: Snapshot | undefined;
  private readonly yard: Yard;
  private readonly run: Run;

  constructor(yard: Yard, run: Run) {
    [this.yard, this.run] = [yard, run];
  }

  get length(): number {
    return this.end - this.yard.regions.at(-1)!.box.minX;
  }

  /** False when nothing is left to gain. */
  get open(): boolean {
    const last = this.sheets.at(-1)!;
    const { lockedEnd } = this.yard.problem.regions[last.region];
    return Boolean(this.legal) && last.poses.length > 0 && this.end > lockedEnd + 1e-6 * this.length;
  }

  start(sheets: Nesting): void {
    const { yard } = this;
    [this.sheets, this.pool] = [sheets, []];
    this.end = sheetEnd(yard.problem, sheets.at(-1)!);
    const drafts = sheets.map(({ region, poses }) => ({ region: yard.problem.regions[region], poses }));
    this.legal = yard.load(drafts, this.end) ? yard.save() : undefined;
  }

  /** Tries the legal layout `cut` shorter, or else one from the pool with two parts swapped. */
  attempt(cut: number, patience: number, strikes: number, gain: number): boolean {
    const { yard, pool, run } = this;
    run.spend(1);
    if (pool.length) {
      yard.restore(pool[Math.floor(run.random.next() ** P('PICK', 3) * P('POOL', 0.6) * pool.length)].layout);
      swapLarge(yard, run.random);
    } else {
      yard.restore(this.legal!);
      if (!cutTo(yard, this.end - cut, run.random)) return false;
    }
    const loss = separate(yard, run, { patience, strikes, limit: this.end - gain });
    if (loss) {
      pool.push({ loss, layout: yard.save() });
      pool.sort((a, b) => a.loss - b.loss).splice(200);
      return false;
    }
    this.sheets = yard.read().map(({ region, poses }) => ({ region: region.index, count: 1, poses }));
    const last = this.sheets.length - 1;
    this.end = Math.min(yard.endOf(last), sheetEnd(yard.problem, this.sheets[last]));
    yard.setEnd(last, this.end);
    [this.legal, this.pool] = [yard.save(), []];
    return true;
  }
}

const geometric = (from: number, to: number, share: number) => from * (to / from) ** share;
const [CUT, CUT2, PAT, STR, GAIN, TURN, ADOPT] = [
  P('CUT', 0.005),
  P('CUT2', 0.002),
  P('PAT', 100),
  P('STR', 3),
  P('GAIN', 0.0005),
  P('TURN', 0),
  P('ADOPT', 0.5),
];

/** Bold cuts, and swaps when they fail. */
async function explore(shop: Workshop, run: Run, sheets: Nesting, setting: Setting): Promise<Nesting> {
  const { yard } = shop;
  const squeeze = new Squeeze(yard, run);
  squeeze.start(sheets);
  let boldness = 4;
  let stuck = 0;
  while (squeeze.open && !run.over() && stuck < 40) {
    const share = run.progress();
    yard.kernel.setTurning(share >= TURN || sheets.at(-1)!.poses.length < 4);
    const length = Math.min(squeeze.length, 30 * yard.catalogue.unit);
    const cut = (boldness * geometric(CUT, CUT2, share) * length) / 2 ** stuck;
    if (squeeze.attempt(cut, boldness > 1 ? 20 : PAT, boldness > 1 ? 1 : STR, Math.min(cut / 2, GAIN * length))) {
      if (process.env.LOG) console.log(share.toFixed(3), squeeze.end);
      shop.offer(setting.whole(squeeze.sheets));
      stuck = 0;
    } else if (boldness > 1) [boldness, squeeze.pool] = [boldness / 2, []];
    else if (!squeeze.pool.length) stuck++;
    await shop.breathe();
    if (setting.alone && share > ADOPT) {
      const [theirs, ...more] = shop.best;
      const ahead = !more.length && sheetEnd(yard.problem, theirs) < squeeze.end - 0.001 * length;
      if (ahead && theirs.region === sheets[0].region) squeeze.start([theirs]);
    }
  }
  return squeeze.sheets;
}

/** Ever smaller cuts of the best layout, on stand-ins that hug the parts. */
async function polish(shop: Workshop, run: Run, sheets: Nesting, setting: Setting): Promise<Nesting> {
  const yard = shop.fineYard;
  yard.kernel.setTurning(true);
  const squeeze = new Squeeze(yard, run);
  squeeze.start(sheets);
  let share = 0.002;
  for (let misses = 0; squeeze.open && !run.over() && misses < 200; misses++) {
    const cut = share * Math.min(squeeze.length, 30 * yard.catalogue.unit);
    squeeze.pool = [];
    if (squeeze.attempt(cut, P('PPAT', 30), 1, cut / 20)) {
      shop.offer(setting.whole(squeeze.sheets));
      [share, misses] = [Math.min(0.002, 1.5 * share), 0];
    } else share = share > 2e-5 ? 0.6 * share : 0.001;
    await shop.breathe();
  }
  return squeeze.sheets;
}

/**
 * Makes the last of some single sheets as short as it can, moving parts within it and onto the others. Returns them
 * early if the last one empties.
 */
export async function shorten(shop: Workshop, run: Run, sheets: Nesting, setting: Setting): Promise<Nesting> {
  let explored = await explore(shop, run.slice(P('EXPLORE', 0.92)), sheets, setting);
  if (setting.alone && shop.best.length === 1) explored = shop.best;
  return explored.at(-1)!.poses.length && !run.over() ? polish(shop, run, explored, setting) : explored;
}
