// What `auto` does, in order. A share is of the time that is left when its stage begins.
import { isRectangular, nestRectangles } from '../../plan/rectangles.ts';
import type { Problem } from '../../problem/problem.ts';
import type { Run } from '../../run/run.ts';
import type { Stage } from '../../run/stages.ts';
import { edgeMatch } from '../edge-match/edge-match.ts';
import { fitExactly } from '../edge-match/fit-exactly.ts';
import { lattice } from '../lattice/lattice.ts';
import { onePass } from '../one-pass/one-pass.ts';
import type { SearchContext } from '../search/context.ts';
import { repeatLayouts } from '../search/repeat.ts';
import { SEARCH_STAGES } from '../search/search.ts';
import { generateColumns } from './large-order.ts';
import { layLattices, matchRemnants, mixStock, searchLattices } from './openings.ts';
import { fillFromPatterns } from './patterns.ts';
import { isSimple } from './starts.ts';
import {
  crowded,
  fewKitParts,
  fills,
  hasChoice,
  inQuantity,
  leavesOut,
  mixesOnASheet,
  oneOffs,
  onRemnants,
  repeats,
  tradesSoon,
} from './traits.ts';

type Condition = (job: SearchContext) => boolean;
type Work = Stage<SearchContext>['work'];

const all =
  (...conditions: Condition[]): Condition =>
  (job) =>
    conditions.every((holds) => holds(job));
const not =
  (condition: Condition): Condition =>
  (job) =>
    !condition(job);
const simple: Condition = ({ problem }) => isSimple(problem);
const rectangular: Condition = ({ problem }) => isRectangular(problem);
const commonLines: Condition = ({ problem }) => Boolean(problem.job.commonLines);

const by =
  (method: (problem: Problem, run: Run) => Promise<boolean | void>): Work =>
  ({ problem }, run) =>
    method(problem, run);
const latticeAlone: Work = ({ problem }, run) => lattice(problem, run).then(() => true);
const batches: Work = (job, run) => repeatLayouts(job, run, oneOffs(job));
const columns: Work = (job, run) => generateColumns(job, run, oneOffs(job));

export const KIT_SCHEDULE: Stage<SearchContext>[] = [
  { name: 'kit lattice', when: not(fewKitParts), share: 1, work: latticeAlone },
  { name: 'kit lattice, briefly', when: fewKitParts, share: 0.25, work: by(lattice) },
  ...SEARCH_STAGES,
];

export const SCHEDULE: Stage<SearchContext>[] = [
  { name: 'exact fits, as a last hope', when: leavesOut, share: 0.6, work: by(fitExactly) },
  { name: 'exact fits', when: not(leavesOut), share: 0.3, work: by(fitExactly) },
  { name: 'common lines', when: commonLines, share: 0.3, work: by(edgeMatch) },
  {
    name: 'a lattice for each shape',
    when: all(inQuantity, not(crowded), not(tradesSoon)),
    share: 1,
    work: (job) => layLattices(job),
  },
  { name: 'lattices', when: all(inQuantity, crowded, not(fills)), share: 0.08, work: searchLattices },
  { name: 'lattices to fill', when: all(inQuantity, crowded, fills), share: 0.7, work: searchLattices },
  { name: 'one pass', when: all(fills, simple, not(crowded)), share: 0.15, work: by(onePass) },
  { name: 'fill from lattices', when: all(fills, inQuantity), share: 0.4, work: fillFromPatterns },
  { name: 'rectangles', when: all(rectangular, not(repeats)), share: 0.7, work: by(nestRectangles) },
  { name: 'match remnants', when: all(onRemnants, not(crowded)), share: 0.04, work: matchRemnants },
  { name: 'mix the stock', when: hasChoice, share: 1, work: mixStock },
  { name: 'repeat in batches', when: all(repeats, mixesOnASheet), share: 0.8, work: batches },
  { name: 'generate columns', when: all(repeats, not(mixesOnASheet)), share: 0.9, work: columns },
  ...SEARCH_STAGES,
];
