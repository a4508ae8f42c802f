import { describe, expect, test } from 'vitest';
import { Sqp } from '../../solver/numeric/sqp.ts';

/** A programme from plain functions, differentiated centrally. `atLeast` are ≥ 0, as Hock and Schittkowski write them. */
function programmeOf({ objective, atLeast = [], equal = [] }) {
  const slopes = (f, x) => x.map((value, i) => (f(x.with(i, value + 1e-6)) - f(x.with(i, value - 1e-6))) / 2e-6);
  return {
    evaluate(x, gradient, constraints) {
      gradient.set(slopes(objective, x));
      for (const f of [...atLeast, ...equal]) {
        constraints.open(-f(x), equal.includes(f));
        slopes(f, x).forEach((slope, i) => constraints.add(i, -slope));
      }
      return objective(x);
    },
  };
}

const within = (low, high) => low.flatMap((_, i) => [(x) => x[i] - low[i], (x) => (high?.[i] ?? 1e9) - x[i]]);
const rosenbrock = ([a, b]) => 100 * (b - a * a) ** 2 + (1 - a) ** 2;

const HOCK_SCHITTKOWSKI = {
  1: { objective: rosenbrock, atLeast: [([, b]) => b + 1.5], start: [-2, 1], optimum: 0 },
  6: { objective: ([a]) => (1 - a) ** 2, equal: [([a, b]) => 10 * (b - a * a)], start: [-1.2, 1], optimum: 0 },
  7: {
    objective: ([a, b]) => Math.log(1 + a * a) - b,
    equal: [([a, b]) => (1 + a * a) ** 2 + b * b - 4],
    start: [2, 2],
    optimum: -Math.sqrt(3),
  },
  10: {
    objective: ([a, b]) => a - b,
    atLeast: [([a, b]) => -3 * a * a + 2 * a * b - b * b + 1],
    start: [-10, 10],
    optimum: -1,
  },
  14: {
    objective: ([a, b]) => (a - 2) ** 2 + (b - 1) ** 2,
    atLeast: [([a, b]) => 1 - (a * a) / 4 - b * b],
    equal: [([a, b]) => a - 2 * b + 1],
    start: [2, 2],
    optimum: 9 - 2.875 * Math.sqrt(7),
  },
  21: {
    objective: ([a, b]) => 0.01 * a * a + b * b - 100,
    atLeast: [([a, b]) => 10 * a - b - 10, ...within([2, -50], [50, 50])],
    start: [-1, -1],
    optimum: -99.96,
  },
  35: {
    objective: ([a, b, c]) => 9 - 8 * a - 6 * b - 4 * c + 2 * a * a + 2 * b * b + c * c + 2 * a * b + 2 * a * c,
    atLeast: [([a, b, c]) => 3 - a - b - 2 * c, ...within([0, 0, 0])],
    start: [0.5, 0.5, 0.5],
    optimum: 1 / 9,
  },
  43: {
    objective: ([a, b, c, d]) => a * a + b * b + 2 * c * c + d * d - 5 * a - 5 * b - 21 * c + 7 * d,
    atLeast: [
      ([a, b, c, d]) => 8 - a * a - b * b - c * c - d * d - a + b - c + d,
      ([a, b, c, d]) => 10 - a * a - 2 * b * b - c * c - 2 * d * d + a + d,
      ([a, b, c, d]) => 5 - 2 * a * a - b * b - c * c - 2 * a + b + d,
    ],
    start: [0, 0, 0, 0],
    optimum: -44,
  },
  71: {
    objective: ([a, b, c, d]) => a * d * (a + b + c) + c,
    atLeast: [([a, b, c, d]) => a * b * c * d - 25, ...within([1, 1, 1, 1], [5, 5, 5, 5])],
    equal: [([a, b, c, d]) => a * a + b * b + c * c + d * d - 40],
    start: [1, 5, 5, 1],
    optimum: 17.0140173,
  },
  100: {
    objective: ([a, b, c, d, e, f, g]) =>
      (a - 10) ** 2 +
      5 * (b - 12) ** 2 +
      c ** 4 +
      3 * (d - 11) ** 2 +
      10 * e ** 6 +
      7 * f * f +
      g ** 4 -
      4 * f * g -
      10 * f -
      8 * g,
    atLeast: [
      ([a, b, c, d, e]) => 127 - 2 * a * a - 3 * b ** 4 - c - 4 * d * d - 5 * e,
      ([a, b, c, d, e]) => 282 - 7 * a - 3 * b - 10 * c * c - d + e,
      ([a, b, , , , f, g]) => 196 - 23 * a - b * b - 6 * f * f + 8 * g,
      ([a, b, c, , , f, g]) => -4 * a * a - b * b + 3 * a * b - 2 * c * c - 5 * f + 11 * g,
    ],
    start: [1, 2, 0, 4, 0, 1, 1],
    optimum: 680.6300573,
  },
};

describe('the SQP solver', () => {
  test.each(Object.entries(HOCK_SCHITTKOWSKI))('finds the optimum of Hock–Schittkowski %s', (_, problem) => {
    const sqp = new Sqp(programmeOf(problem), problem.start.length);
    sqp.x.set(problem.start);
    expect(sqp.solve(1, 1e-8, 200)).toBe(true);
    expect(sqp.objective).toBeCloseTo(problem.optimum, 5);
  });

  test('says so when the constraints contradict each other', () => {
    const sqp = new Sqp(programmeOf({ objective: ([a]) => a, atLeast: [([a]) => a - 2, ([a]) => 1 - a] }), 1);
    expect(sqp.solve(1, 1e-8, 50)).toBe(false);
    expect(sqp.x[0]).toBeCloseTo(1.5, 4);
  });

  test('closes up a row of 3,000 beads, told only of neighbours that are near', () => {
    const size = 3000;
    const row = {
      stride: 1000,
      evaluate(x, gradient, constraints) {
        x.forEach((at, i) => {
          const overlap = i ? x[i - 1] + 1 - at : -at;
          if (overlap < -5) return;
          constraints.open(overlap);
          constraints.add(i, -1);
          if (i) constraints.add(i - 1, 1);
        });
        gradient[size - 1] = 1;
        return x[size - 1];
      },
    };
    const sqp = new Sqp(row, size);
    sqp.x.forEach((_, i) => (sqp.x[i] = 0.99 * i));
    expect(sqp.solve(0.01, 1e-7, 60)).toBe(true);
    expect(sqp.objective).toBeCloseTo(size - 1, 2);
  });
});
