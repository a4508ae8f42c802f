import type { Nesting } from '../problem/problem.ts';
import { seededRandom } from './random.ts';
import type { NestOptions, Run } from './run.ts';
import { Team } from './team.ts';

/** Where a run's results go, and what ends it early. */
export interface Keeper {
  readonly best: Nesting | undefined;
  offer(nesting: Nesting): boolean;
  finished(): boolean;
  breathe(): Promise<void>;
  readonly team?: Team;
  adopt?(nesting: Nesting): void;
  checkTogether?(nesting: Nesting): Promise<boolean>;
}

/** `now` gives milliseconds; benchmarks may pass processor time. */
export function startRun(options: NestOptions, keeper: Keeper, now = Date.now, started = now()): Run {
  const random = seededRandom(options.seed, options.worker);
  const { team = new Team() } = keeper;
  let work = 0;
  const used = () =>
    options.iterations ? work / options.iterations : (now() - started) / (options.seconds * 1000 || 1);

  const between = (from: number, to: number): Run => ({
    options,
    random,
    get best() {
      return keeper.best;
    },
    team,
    progress: () => (to > from ? Math.min(1, (used() - from) / (to - from)) : 1),
    length: () => (to - from) * (options.iterations ? 10 : options.seconds),
    over: () => used() >= to || keeper.finished(),
    spend: (units) => void (work += units),
    offer: (nesting) => keeper.offer(nesting),
    adopt: (nesting) => keeper.adopt?.(nesting),
    breathe: () => keeper.breathe(),
    checkTogether: async (nesting) => (await keeper.checkTogether?.(nesting)) ?? true,
    rest: () => between(used(), to),
    slice: (share) => between(used(), Math.min(to, used() + share * (to - from))),
  });
  return between(0, 1);
}
