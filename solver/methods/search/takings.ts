import { sumOf } from '../../numeric/sum.ts';
import { trimmed } from '../../plan/stock-choice.ts';
import type { Pose } from '../../problem/problem.ts';
import type { Team } from '../../run/team.ts';

/**
 * What one process takes from the pool in a round, and gives back. Where the team has a board, each posts its takings
 * there, and all draw on the whole pool. Otherwise each keeps to its hand.
 */
export class Takings {
  /** The pool, as far as this process knows. Below zero where two have taken the same part. */
  private left: number[];
  private readonly own: number[];
  private readonly pool: readonly number[];
  private readonly reserved: readonly number[];
  private readonly team: Team;

  constructor(pool: readonly number[], hand: readonly number[], team: Team) {
    [this.pool, this.team, this.left] = [pool, team, [...pool]];
    this.own = pool.map(() => 0);
    this.reserved = pool.map((count, i) => (team.hasBoard ? 0 : count - hand[i]));
  }

  /** How many of each shape are on no sheet. */
  get waiting(): number[] {
    return this.left.map((count) => Math.max(0, count));
  }

  /** How many more of each shape may go on a sheet that is cut `copies` times. */
  spareFor(copies: number): number[] {
    return this.left.map((count, i) => Math.max(0, Math.floor((count - this.reserved[i]) / copies)));
  }

  /**
   * Books a change to a window, and returns the poses that stand. If another process has taken some of its new parts
   * meanwhile, those are left out, or the change is undone if it would then be a loss.
   */
  book(before: Pose[], after: Pose[], copies: number, priceOf: (shape: number) => number): Pose[] {
    const gained = this.move(before, after, copies);
    const excess = gained.map((count, i) => Math.max(0, Math.min(count, Math.ceil(-this.left[i] / copies))));
    if (!excess.some(Boolean)) return after;
    const allowed = excess.map((count) => -count);
    for (const { shape } of after) allowed[shape]++;
    const gain = sumOf(gained, (count, i) => (count - excess[i]) * priceOf(i));
    const standing = gain > 0 ? trimmed(after, allowed) : before;
    this.move(after, standing, copies);
    return standing;
  }

  /** Posts before it looks, so that of two who take the same part at least one finds out. Returns each shape's gain. */
  private move(from: Pose[], to: Pose[], copies: number): number[] {
    const { own, team } = this;
    const gained = own.map(() => 0);
    for (const { shape } of from) gained[shape]--;
    for (const { shape } of to) gained[shape]++;
    gained.forEach((count, i) => (own[i] += copies * count));
    if (gained.some(Boolean)) team.post(own);
    const others = team.posted(own.length);
    this.left = this.pool.map((count, i) => others.reduce((left, row) => left - row[i], count - own[i]));
    return gained;
  }
}
