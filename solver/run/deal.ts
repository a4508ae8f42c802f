// Sharing work out among processes. Each one deals by itself, from the same random numbers, and takes its own hand.
import type { Random } from './random.ts';
import type { Team } from './team.ts';

/** The indexes of this process's tasks. Each goes, about the largest first, to whoever has the least so far. */
export function dealTasks(sizes: readonly number[], { size, place }: Team, dealer?: Random): number[] {
  const loads = Array<number>(size).fill(0);
  const ranks = sizes.map((each) => each * (dealer?.between(0.5, 1) ?? 1));
  return [...sizes.keys()]
    .sort((a, b) => ranks[b] - ranks[a])
    .filter((task) => {
      const taker = loads.indexOf(Math.min(...loads));
      loads[taker] += sizes[task];
      return taker === place;
    });
}

/** This process's share of each count, in whole lots as far as they go. */
export function dealCounts(counts: readonly number[], lot: number, { size, place }: Team, dealer: Random): number[] {
  return counts.map((count) => {
    const turn = (place + dealer.int(size)) % size;
    return lot * Math.floor((Math.floor(count / lot) + turn) / size) + (turn ? 0 : count % lot);
  });
}
