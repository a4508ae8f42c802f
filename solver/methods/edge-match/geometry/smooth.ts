import { distance, ringArea, turn } from '../../../../cad/geometry/ring.ts';
import type { Point, Ring } from '../../../../cad/geometry/types.ts';

/** Takes away a hollow corner, or a side, whose neighbours then run on to `apex`. */
interface Step {
  added: number;
  apex?: Point;
}

function stepAt(ring: Ring, i: number): Step {
  const [a, b, c, d] = [-1, 0, 1, 2].map((k) => ring[(i + k + ring.length) % ring.length]);
  const bend = turn(a, b, c);
  if (bend <= 0) return { added: -bend / 2 };
  const meeting = (b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0]);
  const nextBend = turn(b, c, d);
  if (nextBend <= 0 || meeting <= 1e-9 * distance(a, b) * distance(c, d)) return { added: Infinity };
  const apex: Point = [b[0] + ((b[0] - a[0]) * nextBend) / meeting, b[1] + ((b[1] - a[1]) * nextBend) / meeting];
  return { added: turn(b, apex, c) / 2, apex };
}

/** Does the step at i, and returns where the ring changed. */
function take(ring: Ring, i: number, { apex }: Step): number {
  if (apex) ring[(i + 1) % ring.length] = apex;
  ring.splice(i, 1);
  return i % ring.length;
}

/**
 * Fewer corners, by steps that only add area on the ring's left, cheapest first. It stops at `fewest` corners, or on
 * having added `share` of the area, but not above `most`. The result may cross itself where a slot closes.
 */
export function smoothed(original: Ring, share: number, fewest: number, most: number): Ring {
  const ring = [...original];
  if (ring.length <= fewest) return ring;
  const steps = ring.map((_, i) => stepAt(ring, i));
  let allowance = share * Math.abs(ringArea(ring));
  while (ring.length > fewest) {
    let best = 0;
    for (let i = 1; i < steps.length; i++) if (steps[i].added < steps[best].added) best = i;
    allowance -= steps[best].added;
    if (allowance === -Infinity || (allowance < 0 && ring.length <= most)) break;
    const at = take(ring, best, steps[best]);
    steps.splice(best, 1);
    for (let k = -2; k <= 1; k++) steps[(at + k + ring.length) % ring.length] = stepAt(ring, at + k + ring.length);
  }
  return ring;
}

/** Runs the sides beside a corner on, the cheaper first, until that corner is square or sharper. */
function sharpenedAt(original: Ring, tip: number): Ring | undefined {
  const ring = [...original];
  for (;;) {
    const [a, b, c] = [-1, 0, 1].map((k) => ring[(tip + k + ring.length) % ring.length]);
    if (turn(a, b, c) <= 0) return undefined;
    if ((a[0] - b[0]) * (c[0] - b[0]) + (a[1] - b[1]) * (c[1] - b[1]) > -1e-9 * distance(a, b) * distance(b, c))
      return ring;
    const options = [tip, (tip || ring.length) - 1].map((i) => ({ i, step: stepAt(ring, i) }));
    const [cheapest] = options.filter(({ step }) => step.apex).sort((a, b) => a.step.added - b.step.added);
    if (!cheapest) return undefined;
    tip = take(ring, cheapest.i, cheapest.step);
  }
}

/** Gives a ring that has none a corner that fits a square one, where that adds least, and `share` of its area at most. */
export function sharpened(ring: Ring, share: number): Ring {
  const options = ring.map((_, tip) => sharpenedAt(ring, tip)).filter((option) => option !== undefined);
  const [least] = options.sort((a, b) => ringArea(a) - ringArea(b));
  return least && ringArea(least) <= (1 + share) * ringArea(ring) ? least : ring;
}
