import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gapOf } from '../../cad/bounds/bounds.ts';
import { leastCover } from '../../cad/bounds/cover.ts';
import { rectangleEstimate } from '../../cad/bounds/estimate.ts';
import { rectanglesIn } from '../../cad/bounds/rectangles.ts';
import { circleContour } from '../../cad/geometry/contour.ts';
import { validate } from '../../cad/validate/validate.ts';
import { nest } from '../../solver/nest.ts';
import { at, jobOf, planWith, quickPlan, randomJob, rectangle } from '../support/plans.js';

const plates = (length, width, quantity, rules) => [{ id: 'a', quantity, outline: rectangle(length, width), ...rules }];
const row = (count, pitch, from = 0) => Array.from({ length: count }, (_, i) => at('a', from + i * pitch, from));
const roll = (width) => ({ goal: 'strip', stock: [{ id: 's', width }] });

function expectWithinBound(job, plan) {
  expect(validate(job, plan)).toEqual([]);
  const gap = gapOf(job, plan);
  if (gap)
    expect((gap.value - gap.bound) * (['area', 'kits'].includes(gap.measure) ? -1 : 1)).toBeGreaterThanOrEqual(
      -1e-9 * gap.value,
    );
  return gap;
}

test('no legal plan beats the bound', () => {
  const measures = new Set();
  const holds = (seed) => {
    const job = randomJob(seed);
    measures.add(expectWithinBound(job, quickPlan(job))?.measure);
  };
  fc.assert(fc.property(fc.nat(), holds), { seed: 3, numRuns: 120 });
  expect([...measures]).toEqual(expect.arrayContaining(['length', 'sheets', 'cost', 'area', 'kits']));
});

test('a perfect grid is at the bound and never past it, whatever the spacing and margin', () => {
  const [side, few, gap] = [
    fc.integer({ min: 30, max: 900 }),
    fc.integer({ min: 1, max: 4 }),
    fc.integer({ min: 0, max: 9 }),
  ];
  const goals = fc.constantFrom('strip', 'sheets', 'kits');
  const holds = (a, b, columns, rows, spacing, margin, goal, rotations) => {
    const [length, width] = [columns * (a + spacing), rows * (b + spacing)].map((span) => span - spacing + 2 * margin);
    const stock = [goal === 'strip' ? { id: 's', width } : { id: 's', length, width }];
    const job = jobOf(plates(a, b, columns * rows, { rotations }), { goal, spacing, margin, stock });
    const grid = Array.from({ length: rows }, (_, k) =>
      row(columns, a + spacing, margin).map((one) => ({ ...one, y: margin + k * (b + spacing) })),
    );
    expect(expectWithinBound(job, planWith(grid.flat())).gap).toBeLessThan(spacing ? 0.02 : 1e-9);
  };
  fc.assert(fc.property(side, side, few, few, gap, gap, goals, fc.constantFrom('free', [0]), holds), { seed: 4 });
});

test('the longest part bounds a strip, at the best angle it may take', () => {
  const bar = (rotations) => jobOf(plates(1000, 10, 1, { rotations }), roll(600));
  expect(gapOf(bar([0, 90]), planWith(row(1, 0)))).toMatchObject({ measure: 'length', gap: 0, optimal: true });
  const { bound } = gapOf(bar('free'), planWith(row(1, 0)));
  // Aslant across the roll, it takes 811.9 mm.
  expect(bound).toBeGreaterThan(785);
  expect(bound).toBeLessThan(811.9);
});

test('parts that cannot share a sheet take one each, though their area would fit in fewer', () => {
  const apart = planWith(...Array(5).fill(row(1, 0)));
  expect(gapOf(jobOf(plates(510, 260, 5, { rotations: [0, 180] })), apart)).toMatchObject({ bound: 5, gap: 0 });
  expect(gapOf(jobOf(plates(700, 330, 5)), apart).bound).toBe(5);
  expect(gapOf(jobOf(plates(499, 499, 5, { rotations: [0] }), { spacing: 6 }), apart).bound).toBe(5);
  // Two of these do share: side by side, and an angle inside another's corner.
  expect(gapOf(jobOf(plates(500, 260, 5)), apart).bound).toBeLessThanOrEqual(3);
  const angle = [
    [0, 0],
    [900, 0],
    [900, 20],
    [20, 20],
    [20, 400],
    [0, 400],
  ];
  expect(gapOf(jobOf([{ id: 'a', quantity: 5, outline: angle }]), apart).bound).toBe(1);
});

test('the fewest sheets are optimal only when the leftover cannot grow', () => {
  const job = jobOf(plates(250, 500, 6));
  expect(gapOf(job, planWith(row(3, 250), row(3, 250)))).toMatchObject({ measure: 'sheets', gap: 0, optimal: false });
  expect(gapOf(job, planWith(row(4, 250), row(2, 260)))).toMatchObject({ gap: 0, optimal: false });
  expect(gapOf(job, planWith(row(4, 250), row(2, 250)))).toMatchObject({ gap: 0, optimal: true });
});

test('a fill is optimal with every part placed, unless fillers could join them', () => {
  expect(gapOf(jobOf(plates(90, 90, 2), { goal: 'fill' }), planWith(row(2, 300))).optimal).toBe(true);
  expect(gapOf(jobOf(plates(90, 90, 2), { goal: 'fill' }), planWith(row(1, 300)))).toMatchObject({
    gap: 0.5,
    optimal: false,
  });
  const filler = { id: 'b', filler: true, quantity: 'unlimited', outline: rectangle(9, 9) };
  expect(gapOf(jobOf([...plates(90, 90, 2), filler], { goal: 'fill' }), planWith(row(2, 300))).optimal).toBe(false);
});

test('a plan that leaves out what might fit has no gap; what cannot fit does not count', () => {
  expect(gapOf(jobOf(plates(90, 90, 2)), planWith(row(1, 0)))).toBeUndefined();
  const giant = { id: 'b', outline: circleContour(0, 0, 260) };
  expect(gapOf(jobOf([...plates(90, 90, 1), giant]), planWith(row(1, 0))).optimal).toBe(true);
});

test('the cheapest cover is the cheapest of all mixes', () => {
  const offer = fc.record({ size: fc.integer({ min: 1, max: 9 }), cost: fc.nat(9), quantity: fc.nat(4) });
  const byTrial = ([first, ...rest], need) => {
    if (!first) return need > 0 ? Infinity : 0;
    return Math.min(
      ...Array.from({ length: first.quantity + 1 }, (_, n) => n * first.cost + byTrial(rest, need - n * first.size)),
    );
  };
  const agrees = (offers, need) => leastCover(offers, need) === byTrial(offers, need);
  fc.assert(fc.property(fc.array(offer, { maxLength: 4 }), fc.nat(40), agrees), { seed: 5, numRuns: 300 });
});

test('a run stops at the bound and says so', async () => {
  const options = { method: 'one-pass', seed: 1, seconds: 0, iterations: 1e12, worker: 0, workers: 1 };
  expect((await nest(jobOf(plates(50, 20, 10), roll(100)), options)).optimal).toBe(true);
});

test('the estimate packs the rectangles inside the parts, and spreads the rest across the roll', () => {
  const angle = {
    outline: [
      [0, 0],
      [100, 0],
      [100, 20],
      [20, 20],
      [20, 60],
      [0, 60],
    ],
    holes: [],
  };
  expect(rectanglesIn(angle)).toEqual([
    [100, 20],
    [20, 40],
  ]);
  // Each triangle holds one 50 × 50 square, and smaller ones; three 60 mm squares do not lie two abreast.
  expect(
    rectanglesIn({
      outline: [
        [0, 0],
        [100, 0],
        [0, 100],
      ],
      holes: [],
    })[0],
  ).toEqual([50, 50]);
  expect(rectangleEstimate(jobOf(plates(60, 60, 3), roll(100)))).toBeCloseTo(180, 2);
  expect(rectangleEstimate(jobOf(plates(60, 60, 3)))).toBeUndefined();
});
