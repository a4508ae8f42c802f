import { expect, it } from 'vitest';
import { cuttingPathOf } from '../../cad/model/cutting-path.ts';
import { parseJob } from '../../cad/model/schema.ts';

const square = [
  [0, 0],
  [10, 0],
  [10, 10],
  [0, 10],
];

function measure(places, fields = {}, outline = square) {
  const parts = [{ id: 'part', quantity: 2 * places.length, mirror: true, outline }];
  const job = parseJob(
    { version: 1, goal: 'sheets', parts, stock: [{ id: 'sheet', length: 100, width: 50 }], ...fields },
    'job',
  );
  const placements = places.map(([x, y, mirror = false]) => ({ part: 'part', x, y, angle: 0, mirror }));
  return cuttingPathOf(job, {
    version: 1,
    method: 'edge-match',
    seed: 1,
    layouts: [{ stock: 'sheet', count: 2, placements }],
    unplaced: [],
  });
}

it('cuts a shared edge once, on every sheet', () => {
  expect(
    measure([
      [20, 20],
      [30, 24],
    ]),
  ).toEqual({ perimeter: 160, path: 148, efficiency: 12 / 160 });
  expect(
    measure([
      [20, 20],
      [40, 24, true],
    ]).path,
  ).toBe(148);
});

it("does not cut along the stock's edge", () => {
  expect(measure([[0, 0]]).efficiency).toBe(0.5);
  expect(measure([[0, 20]], { goal: 'strip', stock: [{ id: 'sheet', width: 50 }] }).efficiency).toBe(0.5);
  expect(measure([[2, 2]], { margin: 2 }).efficiency).toBe(0);
});

it('counts edges that are one spacing apart, and no further', () => {
  expect(
    measure(
      [
        [20, 20],
        [32, 20],
      ],
      { spacing: 2 },
    ).path,
  ).toBe(140);
  expect(
    measure(
      [
        [20, 20],
        [32.1, 20],
      ],
      { spacing: 2 },
    ).path,
  ).toBe(160);
});

it('shares no curve', () => {
  expect(
    measure(
      [
        [20, 20],
        [30, 20],
      ],
      {},
      square.with(1, [10, 0, -0.2]),
    ).efficiency,
  ).toBe(0);
});
