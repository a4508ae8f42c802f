// The small steps of `lattice`, each on a worked example.
import { describe, expect, test, vi } from 'vitest';
import { cellArea, eachPointIn, reduced } from '../../../cad/geometry/lattice.ts';
import { Body } from '../../../solver/improve/bodies/body.ts';
import { SwapSearch } from '../../../solver/improve/bodies/swap-search.ts';
import { bandOf, bandPacker, QUICK } from '../../../solver/methods/lattice/bands.ts';
import { withBorder } from '../../../solver/methods/lattice/border.ts';
import { Grouping } from '../../../solver/methods/lattice/grouping.ts';
import { kitPattern, mayPair } from '../../../solver/methods/lattice/kit-patterns.ts';
import { offerMostKits } from '../../../solver/methods/lattice/most-kits.ts';
import { nestingVectors, pointsOn } from '../../../solver/methods/lattice/nesting-vectors.ts';
import { alignments, cellsWanted, densityOf } from '../../../solver/methods/lattice/pattern.ts';
import { Remainder } from '../../../solver/methods/lattice/remainder.ts';
import { shapePatterns } from '../../../solver/methods/lattice/shape-patterns.ts';
import { UnitCell } from '../../../solver/methods/lattice/unit-cell.ts';
import { prepare } from '../../../solver/problem/prepare.ts';
import { regionAround } from '../../../solver/problem/region.ts';
import { planBy, ring, runOf } from '../../support/methods.js';
import { jobOf, rectangle } from '../../support/plans.js';

const upright = (shape, x, y) => ({ shape, x, y, angle: 0, mirror: false });
const square = (side, quantity, rotations = [0]) => ({
  id: `${side}`,
  quantity,
  rotations,
  outline: rectangle(side, side),
});
const grid = (columns, rows, side) =>
  Array.from({ length: columns * rows }, (_, i) =>
    upright(0, side * (0.5 + Math.floor(i / rows)), side * (0.5 + (i % rows))),
  );

test('a lattice has its shortest vectors, and its points in a box', () => {
  const lattice = reduced({ a: [7, 2], b: [3, 0] });
  expect(lattice).toEqual({ a: [1, 2], b: [-2, 2] });
  const points = [];
  eachPointIn(lattice, { minX: 0.5, minY: -0.5, maxX: 4.5, maxY: 2.5 }, (...point) => points.push(point.join()));
  expect(points.sort()).toEqual(['1,2,1,0', '3,0,1,-1', '4,2,2,-1']);
});

test('a triangle has nesting vectors whose cell is half as large again, also with rows along either axis', () => {
  const found = nestingVectors([{ outline: ring('0,0 4,0 0,3'), holes: [] }], 1e-7);
  expect(found.map(cellArea)).toEqual([9, 12, 12].map((area) => expect.closeTo(area)));
  expect([found[1].a, found[2].a]).toEqual([
    [expect.closeTo(4), 0],
    [0, expect.closeTo(3)],
  ]);
  expect(pointsOn({ edges: [1, 2, 5, 8] })).toEqual([
    [1, 2],
    [3, 5],
  ]);
});

test('a pattern turns only as its parts may, and is wanted as often as its scarcest part needs', () => {
  const { shapes } = prepare(jobOf([square(10, 1, [0, 90, 180]), square(20, 1, [0, 180, 270])]));
  const pattern = { poses: [upright(0, 0, 0), upright(0, 0, 10), upright(1, 15, 5)], a: [30, 0], b: [0, 25] };
  expect(alignments(shapes, pattern).map(({ poses }) => poses[0].angle)).toEqual([0, 180]);
  expect([cellsWanted(pattern, [9, 2]), cellsWanted(pattern, [9, 7]), densityOf(shapes, pattern)]).toEqual([5, 7, 0.8]);
  expect(
    [[0, 180], [0, 90, 180], 'free'].map((turns) => mayPair(prepare(jobOf([square(1, 1, turns)])).shapes[0])),
  ).toEqual([true, false, true]);
});

test.each([
  ['a slanted triangle, paired', '0,0 100,0 30,60', 'free', 1],
  ['one that may not turn', '0,0 100,0 30,60', [0], 2 / 3],
  ['a chevron', '0,0 40,20 80,0 80,30 40,50 0,30', [0], 1],
])('the densest pattern of %s', (_, text, rotations, density) => {
  const problem = prepare(jobOf([{ id: 'p', rotations, outline: ring(text) }]));
  expect(Math.max(...shapePatterns(problem, 0).map((each) => densityOf(problem.shapes, each)))).toBeCloseTo(density, 3);
});

test("a unit cell meets its parts' images, and reads them back about the origin", () => {
  const { shapes } = prepare(jobOf([square(10, 2)]));
  const cellOf = (poses, frame, paired) => {
    const cell = new UnitCell(shapes, { poses, frame }, paired);
    const x = new Float64Array(cell.size);
    cell.load({ poses, frame }, x);
    return { overlap: cell.overlapOf(0, Infinity), pattern: cell.patternOf(cell.read(x)) };
  };
  expect(cellOf([upright(0, 0, 0)], [8, 0, 0, 30], false).overlap).toBeCloseTo(2 * 2 ** 2);
  expect(cellOf([upright(0, 0, 0), upright(0, 0, 23)], [20, 0, 0, 30], false).overlap).toBeCloseTo(2 * 3 ** 2);
  const { overlap, pattern } = cellOf([upright(0, 44, 60)], [20, 0, 20, 30], true);
  expect(overlap).toBeCloseTo(2 * 2 ** 2);
  expect(pattern).toMatchObject({
    a: [20, 0],
    b: [0, 30],
    poses: [
      { x: 4, y: 0 },
      { x: -4, angle: 180 },
    ],
  });
});

describe('bands', () => {
  const problem = prepare(jobOf([square(50, 20), square(100, 10), square(30, 3), square(70, 1)]));
  const [region] = problem.regions;

  test('run from the largest part to the smallest, and leave out parts too few for a column', () => {
    const bands = new Grouping(problem).inOrder();
    expect(bands.map(({ shapes }) => shapes)).toEqual([[1], [0], [2]]);
    const poses = bandPacker(problem, bands, QUICK)(region, [20, 10, 3, 1]);
    const columns = (shape) => [...new Set(poses.filter((pose) => pose.shape === shape).map(({ x }) => Math.round(x)))];
    expect([poses.length, ...[0, 1, 2].map(columns)]).toEqual([30, [225, 275], [50, 150], []]);
    expect(bandPacker(problem, [bandOf(problem, 0)], QUICK, () => true)(region, [20])).toEqual([]);
  });

  test('may reach back into the ragged end of the last', () => {
    const room = new Remainder(problem, region, [upright(1, 50, 50), upright(1, 150, 50)]);
    expect([room.front, room.box.minX]).toEqual([200, 125]);
    const body = Body.at(problem.shapes, upright(0, 0, 0));
    expect(
      [
        [150, 124],
        [150, 125],
        [224, 50],
        [225, 50],
      ].map((at) => room.clears(body, ...at)),
    ).toEqual([false, true, false, true]);
    expect(room.movesOf(body)).toEqual({
      minX: expect.closeTo(150),
      minY: expect.closeTo(25),
      maxX: expect.closeTo(975),
      maxY: expect.closeTo(475),
    });
  });
});

test.each([
  [20, 'too', 1],
  [52, 'not, among many thousand corners', 0],
])('the filler gets the border of a lattice %d wide, and its inner gap %s', (side, _, gaps) => {
  const problem = prepare(jobOf([square(10, 9999)], { stock: [{ id: 's', length: 10 * side + 7, width: 10 * side }] }));
  const poses = grid(side, side, 10).toSpliced((side / 2) * (side + 1), 1);
  const filler = vi.fn(() => []);
  withBorder(problem, () => poses, filler)(problem.regions[0], [poses.length + 5]);
  const [[room, wanted, around]] = filler.mock.calls;
  expect([regionAround(problem, room, around).area, wanted]).toEqual([expect.closeTo(70 * side + 100 * gaps), [5]]);
});

test('the most kits are found in a few packings, and are kept only once', async () => {
  const problem = prepare(
    jobOf([square(10, 2)], { goal: 'kits', stock: [{ id: 's', length: 205, width: 100, quantity: 1 }] }),
  );
  const packer = vi.fn((_, [wanted]) => grid(20, 10, 10).slice(0, Math.min(wanted, 183)));
  const run = runOf(problem, 1e6);
  const offer = vi.spyOn(run, 'offer');
  expect(await offerMostKits(problem, packer, run)).toBe(true);
  // The planner sees the first kits before the search for more has ended.
  expect(offer.mock.invocationCallOrder[0]).toBeLessThan(packer.mock.invocationCallOrder[1]);
  expect(run.best[0].poses).toHaveLength(182);
  expect(packer.mock.calls.length).toBeLessThan(10);
  packer.mockClear();
  expect([await offerMostKits(problem, packer, run), packer.mock.calls.length]).toEqual([false, 1]);
});

test('rounds alternate between the whole kit and its bands, and end after 24 without a gain', async () => {
  const [whole, improve] = ['whole', 'improve'].map((way) =>
    vi.spyOn(Grouping.prototype, way).mockResolvedValue(undefined),
  );
  await planBy('lattice', jobOf([square(90, 8), square(70, 9)]), 1e9);
  expect([whole.mock.calls.length, improve.mock.calls.length]).toEqual([12, 24 * 12]);
  vi.restoreAllMocks();
});

test.each([
  [true, 3 + 2 * 4],
  [false, 3],
])(
  'a kit is set free after each pressure, and under the lighter ones after each swap that gains (%s)',
  async (gains, times) => {
    const problem = prepare(jobOf([square(10, 9), square(20, 9)]));
    vi.spyOn(SwapSearch.prototype, 'step').mockReturnValue(gains);
    const release = vi.spyOn(SwapSearch.prototype, 'release');
    await kitPattern(problem, [0, 1], false, 12, runOf(problem, 1e6));
    expect(release).toHaveBeenCalledTimes(times);
    vi.restoreAllMocks();
  },
);
