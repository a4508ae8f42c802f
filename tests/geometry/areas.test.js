import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boxOf, boxRing } from '../../cad/geometry/box.ts';
import { difference, intersection, tidyRing, union, untangled } from '../../cad/geometry/clip.ts';
import { circleContour, contourBox, flatten } from '../../cad/geometry/contour.ts';
import { convexPieces } from '../../cad/geometry/convex.ts';
import { distanceTo, drawnEdges } from '../../cad/geometry/edge.ts';
import { coveringRing, grow, shrink, soundArea } from '../../cad/geometry/offset.ts';
import * as rings from '../../cad/geometry/ring.ts';
import { isSimplePolygon } from '../../cad/geometry/simple.ts';
import { sharpened, simplifyByArea, simplifyOutwards, withoutPockets } from '../../cad/geometry/simplify.ts';
import { transformRing } from '../../cad/geometry/transform.ts';
import { curvedStar, expectClose, holds, least, point, ringOf, spread, star, transform } from './figures.js';

const { convexHull, polygonArea, polygonContains, ringArea, ringContains, ringsOf, turn } = rings;
const areaOf = (polygons) => polygons.reduce((sum, polygon) => sum + polygonArea(polygon), 0);
const box = (minX, minY, maxX, maxY) => boxRing({ minX, minY, maxX, maxY });
const gapTo = (contour, at) => least(drawnEdges(contour), (side) => distanceTo(side, at));
const turnsOf = (ring) => ring.map((at, i) => turn(ring.at(i - 2), ring.at(i - 1), at));
const expectCovers = (outer, inner) => expect(areaOf(difference([inner], [outer]))).toBeLessThan(1e-6);
const ell = ringOf(0, 0, 4, 0, 4, 1, 1, 1, 1, 3, 0, 3);

describe('a ring', () => {
  test('an L has the measures of its two rectangles', () => {
    expect([ringArea(ell), rings.ringCentroid(ell), rings.reachOf(ell, 1, 2)]).toEqual([6, [1.5, 1], 7]);
    expect(rings.radiusOf(ell)).toBe(Math.sqrt(17));
    expect(convexHull(ell)).toEqual(ringOf(0, 0, 4, 0, 4, 1, 1, 3, 0, 3));
    const holed = { outline: ell, holes: [box(2, 0.25, 3, 0.75).reverse()] };
    const inside = ringOf(0.5, 1, 2, 2, 2.5, 0.5, -1, 1).map((at) => polygonContains(holed, at));
    expect([inside, polygonArea(holed), rings.cornerCount(holed)]).toEqual([[true, false, false, false], 5.5, 10]);
  });

  test('its hull is convex, is made of its corners and holds it', () =>
    holds(star, (ring) => {
      const hull = convexHull(ring);
      expect(Math.min(...turnsOf(hull))).toBeGreaterThan(0);
      expect(hull.filter((at) => !ring.includes(at))).toEqual([]);
      expectCovers(hull, ring);
    }));

  test('tidying drops repeats and points on a side, across the seam too', () => {
    const square = box(0, 0, 4, 4);
    expect(tidyRing(ringOf(0, 0, 0, 0, 2, 0.01, 4, 0, 4, 4, 0, 4, 0, 2), 0.1)).toEqual(square);
    expect(tidyRing(ringOf(0, 2, 0, 0, 4, 0, 4, 4, 0, 4), 0.1)).toEqual(square);
  });
});

describe('clipping', () => {
  test('agrees with asking each operand, and the areas add up', () =>
    holds(star, star, transform, point, (a, other, by, at) => {
      const b = transformRing(other, by);
      const [both, either, only] = [intersection([a], [b]), union([a, b]), difference([a], [b])];
      const [inA, inB] = [ringContains(a, at), ringContains(b, at)];
      const found = [both, either, only].map((pieces) => pieces.some((piece) => polygonContains(piece, at)));
      expect(found).toEqual([inA && inB, inA || inB, inA && !inB]);
      expectClose([areaOf(both) + areaOf(only), areaOf(either) - areaOf(only)], [ringArea(a), ringArea(b)], 4);
    }));

  test('keeps round coordinates, and an island in a hole', () => {
    const pieces = union([box(1000, 500, 1009, 509), box(1001, 501, 1008, 508).reverse(), box(1002, 502, 1003, 503)]);
    expect(pieces.map(polygonArea)).toEqual([32, 1]);
    expect(boxOf(pieces[1].outline)).toEqual({ minX: 1002, minY: 502, maxX: 1003, maxY: 503 });
    expect(union([])).toEqual([]);
  });
});

describe('an outline and its holes', () => {
  const plate = box(0, 0, 10, 10);
  const hole = (...sides) => box(...sides).reverse();
  const pinch = [5, 5];

  test.each([
    ['apart', true, [plate, hole(1, 1, 4, 4), hole(5, 1, 9, 4)]],
    ['with no outline', false, []],
    ['wound backwards', false, [hole(0, 0, 10, 10)]],
    ['with a second outline', false, [plate, box(1, 1, 4, 4)]],
    ['with a hole outside', false, [plate, hole(11, 1, 14, 4)]],
    ['with a hole across the edge', false, [plate, hole(6, 1, 14, 4)]],
    ['with a hole a hair from the edge', false, [plate, hole(1, 1, 9.999, 4)]],
    ['with a hole in a hole', false, [plate, hole(1, 1, 9, 9), hole(3, 3, 4, 4)]],
    ['crossing itself', false, [ringOf(0, 0, 10, 0, 10, 8, 4, 8, 4, -2, 2, -2, 2, 10, 0, 10)]],
    ['through one point twice', false, [[pinch, [9, 4], [9, 6], pinch, [1, 6], [1, 4]]]],
  ])('%s are simple: %s', (_, simple, given) => expect(isSimplePolygon(given, 0.01)).toBe(simple));

  test('untangle to their union, wherever the hole lies', () =>
    holds(star, star, transform, fc.constantFrom(0.05, 0.3, 1), (outline, other, { angle, x, y }, scale) => {
      const small = transformRing(other, { angle, x, y, mirror: false }).map((at) => at.map((v) => v * scale));
      const given = [outline, small.reverse()];
      expectClose(untangled(given).map(polygonArea), union(given).map(polygonArea), 4);
    }));
});

describe('offsets', () => {
  test('an inner corner grows to where its edges meet, unless they are too short for that', () => {
    expect(grow([ell], 0.5, 0.01)[0].outline).toContainEqual([expect.closeTo(1.5), expect.closeTo(1.5)]);
    const slotted = ringOf(0, 0, 9, 0, 9, 9, 5, 9, 5, 3, 4, 3, 4, 9, 0, 9);
    const [{ outline, holes }] = grow([slotted], 2, 0.01);
    expect([holes, ringContains(outline, [4.5, 10.9]), ringContains(outline, [4.5, 10.97])]).toEqual([[], true, false]);
  });

  test('a covering ring holds its contour, keeps near it and has its box', () =>
    holds(fc.oneof(curvedStar, fc.constant(circleContour(1, 2, 7))), (contour) => {
      const ring = coveringRing(contour, 0.01);
      expect(areaOf(difference([flatten(contour, 1e-4)], [ring]))).toBeLessThan(1e-3);
      expect(Math.max(...ring.map((at) => gapTo(contour, at)))).toBeLessThan(0.0102);
      expectClose(boxOf(ring), contourBox(contour));
    }));

  test('growing takes in what is near, and shrinking gives it up', () =>
    holds(star, spread(0.1, 2), fc.array(point, { minLength: 20 }), (ring, by, points) => {
      const [grown, shrunk] = [grow([ring], by, 0.01), shrink([ring], by, 0.01)];
      for (const at of points) {
        const outside = gapTo(ring, at) * (ringContains(ring, at) ? -1 : 1);
        if (Math.abs(Math.abs(outside) - by) < 0.011) continue;
        const found = [grown, shrunk].map((pieces) => pieces.some((piece) => polygonContains(piece, at)));
        expect(found).toEqual([outside < by, outside < -by]);
      }
    }));

  test('a spike of no width grows a round tip', () => {
    const [{ outline }] = grow([ringOf(0, 0, 4, 0, 4, 2, 9, 2, 4, 2, 4, 4, 0, 4)], 1, 0.001);
    expectClose(boxOf(outline), { minX: -1, minY: -1, maxX: 10, maxY: 5 });
  });

  test('the sound area of stock errs on the small side, whatever its holes overlap', () => {
    const area = areaOf(
      soundArea({ outline: circleContour(0, 0, 10), holes: [box(0, 0, 11, 11), circleContour(0, 0, 2)] }, 0.001),
    );
    expect(area).toBeLessThan(72 * Math.PI);
    expect(area).toBeGreaterThan(72 * Math.PI - 0.06);
  });
});

describe('convex pieces', () => {
  const expectTiles = (polygon, most) => {
    const pieces = convexPieces(polygon);
    const areas = pieces.map(ringArea);
    expect(Math.min(...pieces.flatMap(turnsOf))).toBeGreaterThan(0);
    expect(areas).toEqual(areas.toSorted((a, b) => b - a));
    expectClose(
      areas.reduce((sum, area) => sum + area),
      polygonArea(polygon),
      4,
    );
    expect(areaOf(difference(ringsOf(polygon), pieces))).toBeLessThan(1e-5);
    expect(pieces.length).toBeLessThanOrEqual(most);
  };

  test('tile a ring, with one cut at most for each hollow corner', () =>
    holds(star, (outline) => expectTiles({ outline, holes: [] }, 1 + turnsOf(outline).filter((t) => t < 0).length)));

  test('tile a polygon with holes', () =>
    holds(star, star, (outline, hole) => {
      const holes = [-1.2, 1.2].map((x) => hole.map((at) => [x + at[0] / 9, at[1] / 9]).reverse());
      expectTiles({ outline, holes }, outline.length + 2 * hole.length + 3);
    }));

  test.each([
    ['an L, by the shorter cut', ringOf(0, 0, 9, 0, 9, 1, 5, 1, 5, 4, 0, 4), [20, 4]],
    ['an hourglass, by one cut for both corners', ringOf(0, 0, 8, 0, 6, 2, 8, 5, 0, 5, 2, 2), [18, 12]],
    ['squares that touch at a corner', ringOf(0, 0, 2, 0, 2, 2, 5, 2, 5, 5, 2, 5, 2, 2, 0, 2), [9, 4]],
  ])('%s', (_, outline, areas) => expectClose(convexPieces({ outline, holes: [] }).map(ringArea), areas));
});

describe('simplifying', () => {
  const disc = flatten(circleContour(0, 0, 10), 0.004);

  test('outwards covers the ring, keeps near it and keeps its box', () =>
    holds(curvedStar, spread(0.01, 1), (contour, tolerance) => {
      const ring = flatten(contour, 0.002);
      const simple = simplifyOutwards(ring, tolerance);
      expectCovers(simple, ring);
      expect(Math.max(...simple.map((at) => gapTo(ring, at)))).toBeLessThanOrEqual(tolerance);
      expectClose(boxOf(simple), boxOf(ring));
    }));

  test('fills a dent and squares a chamfer within the tolerance, and no deeper one', () => {
    const ring = ringOf(0, 0, 5, 1, 10, 0, 10, 9, 9, 10, 0, 10);
    expect([0.7, 0.8, 1.1].map((tolerance) => ringArea(simplifyOutwards(ring, tolerance)))).toEqual([94.5, 95, 100]);
    expect(simplifyOutwards(disc, 0.2).length).toBeLessThan(disc.length / 4);
  });

  test('by area takes the cheapest steps that the allowance, or the count of corners, calls for', () => {
    const ring = ringOf(0, 0, 5, 1, 10, 0, 10, 9, 9, 10, 0, 10);
    const areaAfter = (...limits) => ringArea(simplifyByArea(ring, ...limits));
    expect([0.005, 0.006, 0.058, 0.059].map((share) => areaAfter(share, 4, 9))).toEqual([94.5, 95, 95, 100]);
    expect([areaAfter(1, 5, 9), areaAfter(0, 4, 5)]).toEqual([95, 95]);
  });

  test('bridges a pocket only if both its mouth and its area are small', () => {
    // A slot of 1 × 6, and a keyhole of 9 + 1 behind a mouth of 1.
    const slot = [2, 0, 2, 6, 3, 6, 3, 0];
    const keyhole = [6, 0, 6, 1, 5, 1, 5, 4, 8, 4, 8, 1, 7, 1, 7, 0];
    const ring = ringOf(0, 0, ...slot, ...keyhole, 10, 0, 10, 10, 0, 10);
    const areaAfter = (mouth, area) => ringArea(withoutPockets(ring, mouth, area));
    expect([areaAfter(0.9, 99), areaAfter(1, 5), areaAfter(1, 7), areaAfter(1, 11)]).toEqual([84, 84, 90, 100]);
  });

  test('without its pockets a ring covers what it did', () =>
    holds(curvedStar, spread(0.1, 8), (contour, mouth) => {
      const ring = flatten(contour, 0.01);
      expectCovers(withoutPockets(ring, mouth, Infinity), ring);
    }));

  test('sharpening gives a disc one square corner, if it may add that much', () => {
    const sharp = sharpened(disc, 0.1);
    expectCovers(sharp, disc);
    expectClose(ringArea(sharp), 100 + 75 * Math.PI, -1);
    expect(sharpened(disc, 0.05)).toBe(disc);
    expect(sharpened(ell, 0.1)).toEqual(ell);
  });
});
