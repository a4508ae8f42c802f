import { compareScores, scoreOf, shortfall, type Score } from '../../goals/score.ts';
import { Ladder } from '../../nfp/ladder.ts';
import type { Method } from '../../run/run.ts';
import type { Nesting, Problem } from '../../shapes/problem.ts';
import { fitNamed, type FitName } from './fits.ts';
import { steppedOnePass } from './packer.ts';
import type { Recipe } from './recipe.ts';
import { vary } from './vary.ts';

/** The likeliest first, in case time runs out. Two processes get sums and maxima alike. */
const FOR_ORDERS: FitName[] = ['opt4.5', 'opt2.5', 'opt2', 'opt4', 'opt3.5', 'opt1.5', 'opt1', 'opt3'];
const FOR_UNLIMITED: FitName[] = ['opt3', 'opt4', 'opt2', 'opt1', 'opt3.5', 'opt4.5', 'opt2.5', 'opt1.5'];

/** Passes without a gain, for each kind of part, after which no more is expected. */
const PATIENCE = 150;

const isFull = (problem: Problem, nesting: Nesting | undefined) =>
  problem.goal === 'fill' && nesting && !shortfall(problem, nesting).some(Boolean);

/** A pass for the fitting function asked for; or one for each, and then variations on the best while they pay. */
export const onePass: Method = async (problem, run) => {
  const { fit, worker, workers } = run.options;
  const only = fit === undefined ? undefined : fitNamed(fit);
  if (only && worker) return;
  const ladder = new Ladder(problem, run);
  const build = (recipe: Recipe) =>
    ladder.build((cache) => steppedOnePass(cache, { ...recipe, hurried: ladder.hurried }));
  if (only) {
    for (let last; last !== ladder.cache;) {
      last = ladder.cache;
      await build({ fit: only });
    }
    return;
  }

  const all = problem.shapes.some((shape) => shape.quantity === Infinity) ? FOR_UNLIMITED : FOR_ORDERS;
  const own = all.filter((_, i) => i % workers === worker % all.length);
  const patience = PATIENCE * problem.shapes.length;
  let best: { recipe: Recipe; nesting: Nesting; score: Score } | undefined;
  for (let stale = 0; !best || (stale < patience && !run.over()); stale++) {
    const next = own.shift();
    if (!next && isFull(problem, run.best)) return;
    const recipe = next || !best ? { fit: next ?? all[0] } : vary(problem, best.recipe, best.nesting, run.random);
    const nesting = await build(recipe);
    if (!nesting) return;
    const score = scoreOf(problem, nesting);
    const lead = best ? compareScores(score, best.score) : -1;
    if (lead < 0) stale = 0;
    if (lead <= 0) best = { recipe, nesting, score };
  }
};
