import { P } from '../../kernel/catalogue.ts';
import type { Snapshot, Yard } from '../../kernel/yard.ts';
import type { Run } from '../../run/run.ts';

export interface Effort {
  /** Passes without gain after which the search goes back to its least overlapping layout. */
  patience: number;
  /** How often in a row it does that to no avail before it gives up. */
  strikes: number;
  /** How far the last sheet's end may give way when the layout is settled. It stays put if absent. */
  limit?: number;
}

export const stats = { moves: 0, probes: 0, probeWins: 0, wins: 0, fails: 0, passes: 0, probeMs: 0 };
const SHARE = P('SHARE', 0.08);
const VISIT = P('VISIT', 1500);
const NEAR = P('NEAR', 1.3);

/** Settles every sheet that has a collision. True if the whole layout came free. */
export function settleAll(yard: Yard, limit?: number): boolean {
  const { kernel } = yard;
  const last = yard.regions.length - 1;
  const sheets = new Set(yard.colliding().map((body) => yard.sheetOf(body)));
  return [...sheets].every((sheet) => yard.settle(sheet, sheet === last ? limit : undefined)) && kernel.survey() === 0;
}

const credit = new WeakMap<Yard, { moves: number }>();

/**
 * Guided local search until nothing overlaps. Returns the loss that is left, 0 on success, with the yard in its least
 * overlapping layout.
 */
export function separate(yard: Yard, run: Run, { patience, strikes, limit }: Effort): number {
  const { kernel } = yard;
  if (!credit.has(yard)) credit.set(yard, { moves: 0 });
  const account = credit.get(yard)!;
  kernel.forgetWeights();
  let least = kernel.survey();
  let best: Snapshot = yard.save();
  for (let strike = 0; least > 0 && strike < strikes && !run.over(); strike++) {
    const before = least;
    for (let idle = 0; idle < patience; idle++) {
      const moves = kernel.collidingBodies();
      run.spend(moves);
      account.moves += moves;
      stats.moves += moves;
      stats.passes++;
      const loss = kernel.pass();
      if (!loss) return (stats.wins++, 0);
      if (loss < 0.98 * least) idle = 0;
      if (loss < least) [least, best] = [loss, yard.save()];
      if (loss < NEAR * least && kernel.contactVisits() / VISIT < SHARE * account.moves) {
        const now = yard.save();
        stats.probes++;
        const t = performance.now();
        const won = settleAll(yard, limit);
        stats.probeMs += performance.now() - t;
        if (won) return (stats.probeWins++, 0);
        yard.restore(now);
        kernel.survey();
      }
      if (stats.passes % 8 === 0 && run.over()) break;
    }
    yard.restore(best);
    kernel.survey();
    if (least < 0.98 * before) strike = -1;
  }
  stats.fails++;
  return least;
}
