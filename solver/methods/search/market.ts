import type { Separator } from '../../improve/kernel/separator.ts';
import { traded } from '../../improve/kernel/trade.ts';
import { sumOf } from '../../numeric/sum.ts';
import { dealCounts, dealTasks } from '../../run/deal.ts';
import { inLine, type OpenSheet } from '../../plan/front.ts';
import { Prices } from '../../plan/prices.ts';
import { countShapes, isBetter, shortfall } from '../../plan/score.ts';
import { trimmed } from '../../plan/stock-choice.ts';
import { windowsOf, type Window } from '../../plan/windows.ts';
import type { Nesting, Pose } from '../../problem/problem.ts';
import { seededRandom, type Random } from '../../run/random.ts';
import type { Run } from '../../run/run.ts';
import type { Team } from '../../run/team.ts';
import type { SearchContext } from './context.ts';
import { Takings } from './takings.ts';

/** A window, and which of the market's sheets it is on. */
type SheetWindow = Window & { sheet: number };
/** A window's index and its new poses, four numbers each. */
type Result = [window: number, poses: number[]];

/**
 * A round lasts so many seconds, or so many for each part, since dealing takes time too; but no less and no more than
 * these shares of its run.
 */
const ROUND = { seconds: 0.2, secondsAPart: 1e-4, least: 0.004, most: 0.03 };
/** After this share of a run, finer stand-ins give back the room that the quick ones waste. */
const FINE_FROM = 0.5;
const WINDOW_PARTS = { least: 20, most: 250 };
/** A visit to a window tries so many trades for each part in it, and for a few more, since it may be empty. */
const VISIT = { trades: 0.4, spareParts: 8 };
/** The heat at the start of a run, and the share of it that is gone by the end. */
const HEAT = { first: 0.028, cooling: 0.95 };
/** More parts than this get few trades each. Those are then colder, and go to wider gaps. */
const CROWD = { parts: 800, focus: 12, mostFocus: 60 };
/** A repeated sheet trades in lots, and rests while the pool has fewer than so many. */
const LEAST_LOTS = 10;
/** Checking a whole order takes a while, so the pause between plans grows with it, and with the run up to a share. */
const PAUSE = { seconds: 2, secondsAPart: 0.002, growth: 0.6, most: 0.2 };
/** An unlimited part counts as so many in the pool. */
const PLENTY = 1e6;

const packed = (poses: Pose[]) =>
  poses.flatMap(({ shape, x, y, angle, mirror }) => [mirror ? ~shape : shape, x, y, angle]);

function unpacked(numbers: number[]): Pose[] {
  return Array.from({ length: numbers.length / 4 }, (_, k) => {
    const [code, x, y, angle] = numbers.slice(4 * k, 4 * k + 4);
    return { shape: code < 0 ? ~code : code, mirror: code < 0, x, y, angle };
  });
}

const workIn = ({ poses }: Window) => poses.length + VISIT.spareParts;

/**
 * Sheets that trade parts with a pool of those not yet placed. Every process holds the same market. In each round they
 * deal out the windows, work each on its own, and meet to put the results together.
 */
export class Market {
  sheets: OpenSheet[] = [];
  /** Further sheets of the order, which do not trade. */
  kept: Nesting = [];
  /** The length of the run, as every process takes it. */
  seconds = 0;
  /** Multiplies the heat. By its root, prices remember for longer and the fine stand-ins come sooner. */
  leisure = 1;
  private separator: Separator;
  private readonly reported = { nesting: [] as Nesting, at: 0 };
  private readonly context: SearchContext;
  private readonly prices: Prices;
  /** The same numbers in every process. */
  private readonly dealer: Random;

  /** With `values`, the order need not all be placed, and each shape's price is its value. */
  constructor(context: SearchContext, seed: number, values?: readonly number[]) {
    context.fillSlots();
    const { separator } = context;
    [this.context, this.separator, this.dealer] = [context, separator, seededRandom(seed, -1)];
    this.prices = new Prices(separator.problem, separator.catalogue.unit, values);
  }

  /** How many of each shape are on no sheet. */
  get pool(): number[] {
    return shortfall(this.separator.problem, [...this.kept, ...this.sheets]).map((count) => Math.min(count, PLENTY));
  }

  private get parts(): number {
    return sumOf(this.sheets, ({ poses }) => poses.length);
  }

  /** The first meeting. Gives the best plan that any process has. */
  async open(run: Run): Promise<Nesting> {
    [this.seconds] = await run.team.meet(run.length());
    return (this.reported.nesting = await this.agree(run, this.context.best));
  }

  /** The best of the processes' nestings, in line. */
  async agree(run: Run, own: Nesting): Promise<Nesting> {
    const { problem } = this.separator;
    return inLine(
      problem,
      (await run.team.meet(own)).reduce((a, b) => (isBetter(problem, b, a) ? b : a)),
    );
  }

  /**
   * Publishes the best nesting now and then, and at the end. Gives the one to go on from: if it is refused, the last
   * sound one, since a part that lies a hair too deep would spoil every later plan.
   */
  async report(best: Nesting, progress: number): Promise<Nesting> {
    const { reported } = this;
    const least = Math.max(PAUSE.seconds, PAUSE.secondsAPart * this.parts);
    const pause = Math.max(least / this.seconds, Math.min(PAUSE.most, PAUSE.growth * reported.at));
    const due = reported.at + 1.5 * pause > 1 ? 1 : reported.at + pause;
    if (best === reported.nesting || progress < due) return best;
    reported.at = progress;
    if (await this.context.publishTogether(best)) reported.nesting = best;
    return reported.nesting;
  }

  /** One round of a run that had come as far as `progress`. Returns how far it has come in the foremost process. */
  async round(run: Run, progress: number, warmth = 1): Promise<number> {
    const { prices, context } = this;
    this.separator = progress > FINE_FROM / Math.sqrt(this.leisure) ? context.fineSeparator : context.separator;
    const windows = this.divide(run.team);
    const seconds = Math.max(ROUND.seconds, ROUND.secondsAPart * this.parts);
    const share = Math.min(ROUND.most, Math.max(ROUND.least, seconds / run.length()));
    const results = this.work(run.slice(share), windows, warmth * HEAT.first * (1 - HEAT.cooling * progress));
    const news = await run.team.meet({
      results,
      premiums: prices.premiums,
      progress: run.over() ? 1 : run.progress(),
    });
    prices.premiums = prices.premiums.map((_, i) => sumOf(news, ({ premiums }) => premiums[i]) / news.length);
    this.merge(
      windows,
      news.flatMap((each) => each.results),
    );
    return Math.max(...news.map((each) => each.progress));
  }

  private divide(team: Team): SheetWindow[] {
    const { sheets, dealer } = this;
    const { problem } = this.separator;
    const fair = sheets.length < team.size ? Math.ceil(this.parts / team.size) : Infinity;
    const most = Math.max(WINDOW_PARTS.least, Math.min(WINDOW_PARTS.most, fair));
    const largestLot = sheets.some(({ count }) => count === 1) ? Math.max(1, sumOf(this.pool) / LEAST_LOTS) : Infinity;
    return sheets.flatMap(({ region, count, poses, end }, sheet) => {
      const { box } = problem.regions[region];
      const windows =
        count > largestLot ? [] : windowsOf(problem, { ...box, maxX: end ?? box.maxX }, poses, most, dealer);
      return windows.map((window) => ({ ...window, sheet }));
    });
  }

  /** Trades in this process's windows, until the run is over or the whole pool is placed. */
  private work(run: Run, windows: SheetWindow[], heat: number): Result[] {
    const { pool, prices, sheets, separator, dealer } = this;
    const { team } = run;
    const mine = dealTasks(windows.map(workIn), team, dealer);
    const lot = windows.reduce((most, { sheet }) => Math.max(most, sheets[sheet].count), 1);
    const takings = new Takings(pool, dealCounts(pool, lot, team, dealer), team);
    const crowding = Math.max(1, this.parts / CROWD.parts) ** 2;
    const terms = {
      priceOf: (shape: number) => prices.of(shape),
      heat: (heat * this.leisure) / crowding,
      focus: Math.min(CROWD.mostFocus, CROWD.focus * crowding),
    };
    const worked = new Map<number, Pose[]>();
    let tried = 0;
    run.spend(1);
    for (let waiting = pool; mine.length && waiting.some(Boolean) && !run.over();) {
      let sweeps = 0;
      for (const k of run.random.shuffled(mine)) {
        if (run.over()) break;
        const { region, count } = sheets[windows[k].sheet];
        const draft = {
          ...windows[k],
          poses: worked.get(k) ?? windows[k].poses,
          region: separator.problem.regions[region],
        };
        // The last visit ends with the round, since the others would wait for it.
        const inTime = tried ? tried / run.progress() - tried : Infinity;
        const trades = Math.ceil(Math.min(VISIT.trades * workIn(draft), inTime));
        const poses = traded(separator, draft, { ...terms, trades, spare: takings.spareFor(count) });
        worked.set(k, takings.book(draft.poses, poses, count, terms.priceOf));
        run.spend(trades);
        tried += trades;
        sweeps += trades / workIn(draft) / mine.length;
      }
      waiting = takings.waiting;
      prices.correct(waiting, sweeps, Math.sqrt(this.leisure));
    }
    return [...worked].map(([k, poses]) => [k, packed(poses)]);
  }

  private merge(windows: SheetWindow[], results: Result[]): void {
    const gone = this.sheets.map(() => new Set<Pose>());
    for (const [k] of results) for (const pose of windows[k].poses) gone[windows[k].sheet].add(pose);
    this.sheets = this.sheets.map((sheet, i) => ({
      ...sheet,
      poses: sheet.poses.filter((pose) => !gone[i].has(pose)),
    }));
    for (const [k, numbers] of results) this.sheets[windows[k].sheet].poses.push(...unpacked(numbers));
    this.shedSurplus();
  }

  /** A part lies twice if a process gave it back and died, and another took it. The later sheet gives it up. */
  private shedSurplus(): void {
    const { problem } = this.separator;
    const placed = countShapes(problem, [...this.kept, ...this.sheets]);
    const left = problem.shapes.map(({ quantity }, i) => quantity - placed[i]);
    for (const sheet of this.sheets.toReversed()) {
      if (left.every((count) => count >= 0)) return;
      for (const { shape } of sheet.poses) left[shape] += sheet.count;
      sheet.poses = trimmed(
        sheet.poses,
        left.map((count) => Math.floor(count / sheet.count)),
      );
      for (const { shape } of sheet.poses) left[shape] -= sheet.count;
    }
  }
}
