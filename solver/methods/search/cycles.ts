/** The front is drawn back afresh after this share of the run, but not so often that first fit takes all the time. */
const CYCLE = { share: 0.06, seconds: 0.3 };
/**
 * A pool that is not placed to its last part gains nothing, since first fit gives that part a row of its own. So in this
 * last share of the run the cycles are so many times shorter, and each asks for less than the one before.
 */
const CLOSING = { share: 0.12, haste: 3 };

/** One drawing back of the front, and the trading that follows. */
export interface Cycle {
  /** The share of the run at which it ends, unless its pool is placed sooner. */
  until: number;
  /** How far it draws the front back, as a share of the usual reserve. */
  depth: number;
}

/** The cycle that begins at `progress`, in a run of so many seconds. */
export function cycleAt(progress: number, seconds: number): Cycle {
  const closesAt = 1 - CLOSING.share;
  const closing = progress >= closesAt;
  const length = Math.max(CYCLE.share, CYCLE.seconds / seconds) / (closing ? CLOSING.haste : 1);
  const end = progress + length;
  // A short last cycle would have no time to place its pool.
  const until = end + length / 2 > 1 ? 1 : closing ? end : Math.min(end, closesAt);
  return { until, depth: closing ? (1 - progress) / CLOSING.share : 1 };
}
