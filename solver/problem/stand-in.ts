import { boxOf, boxSize } from '../../cad/geometry/box.ts';
import { tidyRing, untangled } from '../../cad/geometry/clip.ts';
import { contourArea, contourSize, windContour } from '../../cad/geometry/contour.ts';
import { coveringRing, grow } from '../../cad/geometry/offset.ts';
import { convexHull, cornerCount, ringArea, ringsOf } from '../../cad/geometry/ring.ts';
import { CHORD, ROUNDING } from '../../cad/geometry/tolerances.ts';
import type { Polygon, Profile, Ring } from '../../cad/geometry/types.ts';
import { simplifyOutwards } from '../../cad/geometry/simplify.ts';

/** A ring of so few corners is cheap as it is, and may be meant to fit exactly. */
const FEW_CORNERS = 12;
/** Curves need some tolerance even where corners are to be kept exactly. */
const FINEST = 2 * CHORD;

export const simplified = (ring: Ring, tolerance: number): Ring =>
  tolerance && ring.length > FEW_CORNERS ? simplifyOutwards(ring, tolerance) : ring;

/** Growing keeps a polygon in one piece, but a drawing pinched to a point may come apart: then its hull stands in. */
function onePiece(pieces: Polygon[], rings: Ring[]): Polygon {
  const [largest, ...others] = pieces.toSorted((a, b) => ringArea(b.outline) - ringArea(a.outline));
  const crumbs = others.every((piece) => ringArea(piece.outline) < ROUNDING * ringArea(largest.outline));
  return largest && crumbs
    ? largest
    : { outline: convexHull([...rings, ...pieces.flatMap(ringsOf)].flat()), holes: [] };
}

/**
 * A polygon that contains the profile grown by `reach`. It strays from that by about `coarseness` times the root of
 * the outline's area at most. Holes smaller than `leastHole` are filled, since nothing could lie in them.
 */
export function standIn(profile: Profile, reach: number, coarseness: number, leastHole = 0): Polygon {
  const size = contourSize(profile.outline);
  const curveTolerance = (size * Math.max(coarseness, FINEST)) / 4;
  const holes = profile.holes.filter((hole) => Math.abs(contourArea(hole)) >= leastHole);
  const contours = [windContour(profile.outline, true), ...holes.map((hole) => windContour(hole, false))];
  const noise = (ROUNDING / 10) * boxSize(boxOf(profile.outline));
  const rings = contours.map((contour) => tidyRing(coveringRing(contour, curveTolerance), noise));
  if (!reach && rings.length === 1 && rings[0].length <= FEW_CORNERS) return { outline: rings[0], holes: [] };

  const grown = onePiece(grow(rings, reach, curveTolerance), rings);
  const simpler = ringsOf(grown).map((ring) => simplified(ring, size * coarseness));
  // Only a ring that has lost corners may cross itself or another.
  const untouched = simpler.flat().length === cornerCount(grown);
  const polygon = untouched ? grown : onePiece(untangled(simpler), simpler);
  return { outline: polygon.outline, holes: polygon.holes.filter((hole) => -ringArea(hole) >= leastHole) };
}
