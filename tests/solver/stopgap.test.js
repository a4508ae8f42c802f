import { describe, expect, it } from 'vitest';
import { validate } from '../../cad/validate/validate.ts';
import { compareScores } from '../../solver/plan/score.ts';
import { planBy } from '../support/methods.js';
import { at, jobOf, rectangle } from '../support/plans.js';

/** A thin blade along the diagonal of a 100 mm box, with a wavy edge of 700 vertices. */
function blade(k) {
  const edge = Array.from({ length: 700 }, (_, i) => [100 - i / 7, 100 - i / 7 + 8 + Math.sin(i / (9 + k))]);
  return { id: `blade-${k}`, outline: [[0, 0], [100, 100], ...edge] }; // prettier-ignore
}
const blades = Array.from({ length: 12 }, (_, k) => blade(k));
const sheet = { id: 's', length: 400, width: 250 };
const remnant = { id: 'r', outline: rectangle(500, 400), cost: 0 };
const locked = [{ stock: 'r', count: 1, placements: [at('blade-0', 10, 10)] }];

async function plansOf(parts, fields) {
  const job = jobOf(parts, { spacing: 3, margin: 4, stock: [sheet], ...fields });
  const plans = [];
  const link = { onPlan: ({ plan, rank }) => plans.push({ ...plan, rank }) };
  await planBy('auto', job, 1, { link, worker: 0, workers: 1 });
  return { job, plans, methods: plans.map(({ method }) => method) };
}

describe('a plan of boxes', () => {
  it('goes ahead of the first plan of detailed drawings, can be cut, and gives way to that', async () => {
    const { job, plans, methods } = await plansOf(blades, { stock: [remnant, sheet] });
    expect(methods.slice(0, 2)).toEqual(['first-fit', 'auto']);
    expect([validate(job, plans[0]), plans[0].unplaced]).toEqual([[], []]);
    expect(plans.slice(0, 2).map(({ layouts }) => layouts[0].stock)).toEqual(['s', 'r']);
    expect(compareScores(plans[1].rank, plans[0].rank)).toBeLessThan(0);
  });

  it.each([
    ['the drawings are few', blades.slice(0, 3), {}],
    ['the stock holds the parts, but not their boxes', blades, { stock: [{ ...sheet, quantity: 1 }] }],
    ['there are only remnants', blades, { stock: [remnant] }],
    ['a part is locked on a remnant', blades, { stock: [remnant, sheet], locked }],
  ])('is not shown when %s', async (_, parts, fields) => {
    const { plans, methods } = await plansOf(parts, fields);
    expect([methods[0], plans[0].unplaced]).toEqual(['auto', []]);
  });
});
