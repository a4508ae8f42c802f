import { expect, it } from 'vitest';
import { coarsened, DETAIL, roughener } from '../../solver/problem/coarsen.ts';
import { prepare } from '../../solver/problem/prepare.ts';
import { mixedProfile, rectangle, star } from '../support/mixed-parts.ts';
import { boxOf, boxRing } from '../../cad/geometry/box.ts';
import { difference } from '../../cad/geometry/clip.ts';
import { circleContour, contourArea, flatten, reverseContour } from '../../cad/geometry/contour.ts';
import { distanceToSegment, polygonArea, polygonContains, ringArea, ringsOf, turn } from '../../cad/geometry/ring.ts';
import { compose, pointMapper } from '../../cad/geometry/transform.ts';
import { seededRandom } from '../../solver/run/random.ts';
import { convexPieces } from '../../cad/geometry/convex.ts';
import { standIn } from '../../solver/problem/stand-in.ts';
import { jobOf } from '../support/plans.js';

const SEEDS = Array.from({ length: 40 }, (_, seed) => seed);

const gapToEdge = (polygon, point) =>
  Math.min(
    ...ringsOf(polygon).flatMap((ring) => ring.map((from, i) => distanceToSegment(point, from, ring.at(i - 1)))),
  );

it('a stand-in holds its part and half the spacing round it, at any coarseness', () => {
  for (const seed of SEEDS) {
    const random = seededRandom(seed);
    const profile = mixedProfile(random, 100);
    const reach = random.pick([0.1, 2, 6]);
    const polygon = standIn(profile, reach, random.pick([0, 0.002, 0.03]));
    for (const point of [profile.outline, ...profile.holes].flatMap((contour) => flatten(contour, 0.02))) {
      expect(polygonContains(polygon, point)).toBe(true);
      expect(gapToEdge(polygon, point)).toBeGreaterThan(reach - 1e-6);
    }
  }
});

it("a stand-in has its part's box, so exact fits stay possible", () => {
  const box = boxOf(standIn({ outline: circleContour(0, 0, 50), holes: [] }, 2, 0.01).outline);
  for (const side of Object.values(box)) expect(Math.abs(side)).toBeCloseTo(52, 5);
});

function expectCovered(polygon) {
  const pieces = convexPieces(polygon);
  expect(pieces.reduce((sum, piece) => sum + ringArea(piece), 0) / polygonArea(polygon)).toBeCloseTo(1, 6);
  for (const piece of pieces)
    piece.forEach((at, i) => expect(turn(piece.at(i - 2), piece.at(i - 1), at)).toBeGreaterThan(0));
}

it('convex pieces add up to their polygon', () => {
  for (const seed of SEEDS) expectCovered(standIn(mixedProfile(seededRandom(seed), 100), 1, 0.002));
});

it('convex pieces add up to what lies round a remnant that touches its box', () => {
  for (const seed of SEEDS) {
    const remnant = star(seededRandom(seed), 500);
    difference([boxRing(boxOf(remnant))], [remnant, rectangle(20, 20).toReversed()]).forEach(expectCovered);
  }
});

it('a contour run backwards has the opposite area', () => {
  for (const seed of SEEDS) {
    const { outline } = mixedProfile(seededRandom(seed), 100);
    expect(contourArea(reverseContour(outline))).toBeCloseTo(-contourArea(outline), 6);
  }
  expect(contourArea(circleContour(3, 4, 10))).toBeCloseTo(100 * Math.PI, 9);
});

it('composed transforms do one after the other', () => {
  const random = seededRandom(1);
  const any = () => ({
    x: random.between(-9, 9),
    y: random.between(-9, 9),
    angle: random.between(0, 360),
    mirror: random.next() < 0.5,
  });
  for (let trial = 0; trial < 40; trial++) {
    const [outer, inner] = [any(), any()];
    const expected = pointMapper(outer)(pointMapper(inner)([3, 7]));
    pointMapper(compose(outer, inner))([3, 7]).forEach((value, axis) => expect(value).toBeCloseTo(expected[axis], 9));
  }
});

it('coarsening draws only intricate shapes with fewer corners, and covers them still', () => {
  const teeth = Array.from({ length: 80 }, (_, i) => [5 * i, 200 + (i % 2)]).reverse();
  const saw = { id: 'saw', outline: [[0, 0], [395, 0], ...teeth] }; // prettier-ignore
  const plain = { id: 'plain', outline: saw.outline.slice(0, 3) };
  const problem = prepare(jobOf([saw, plain]));
  for (const coarse of [roughener(problem)(problem.shapes[0]), coarsened(problem, DETAIL.sqp).shapes[0]]) {
    expect(coarse.outline.length).toBeLessThan(12);
    expect(
      difference([problem.shapes[0].outline], [coarse.outline]).filter((rest) => polygonArea(rest) > 1e-3),
    ).toEqual([]);
  }
  expect(roughener(problem)(problem.shapes[1])).toBe(problem.shapes[1]);
  expect(coarsened(problem, DETAIL.firstNoFit)).toBe(problem);
});
