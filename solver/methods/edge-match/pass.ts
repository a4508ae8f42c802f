import { boxOf } from '../../../cad/geometry/box.ts';
import type { Box } from '../../../cad/geometry/types.ts';
import type { Run } from '../../run/run.ts';
import type { Entry } from './catalogue.ts';
import { carve } from './geometry/carve.ts';
import { movedLoop, outlineOf, type Lay } from './geometry/piece.ts';
import { bySize, pocketsOf, type Pocket } from './geometry/pocket.ts';
import { reversed, ringOf, type Loop } from './geometry/sides.ts';
import { bestLay, type Barren, type Rule } from './place.ts';

export interface Placed {
  entry: Entry;
  lay: Lay;
  outline: Loop;
  box: Box;
}

export interface Pass {
  entries: Entry[];
  /** The entry of the highest rank goes next. It is asked again after each placement. */
  rank(entry: Entry): number;
  rule: Rule;
  tolerance: number;
  /** Told of each entry that finds no place; says whether to go on. */
  goOn?(entry: Entry, left: number): boolean;
}

/** With more kinds than this, a piece that finds no place stands for all of nearly its size. */
const MANY_KINDS = 40;

export const endOf = (placed: readonly Placed[], start = -Infinity): number =>
  placed.reduce((end, { box }) => Math.max(end, box.maxX), start);

/** What is free once a piece is cut out, its holes included. */
export const without = (loops: readonly Loop[], { lay, outline }: Placed, tolerance: number): Loop[] => [
  ...carve(loops, outline, tolerance),
  ...lay.form.holes.map((hole) => reversed(movedLoop(hole, lay))),
];

/**
 * Places pieces one by one, each in the smallest pocket that takes it, until none fits or the run is over. Takes what
 * it places from `left`, which counts by shape.
 */
export async function makePass(free: readonly Loop[], left: number[], pass: Pass, run: Run): Promise<Placed[]> {
  const { rule, tolerance } = pass;
  let queue = pass.entries
    .filter(({ shape, copies }) => left[shape] >= copies)
    .map((entry) => ({ entry, rank: pass.rank(entry), barren: new Map() as Barren }));
  const crumb = 0.999 * queue.reduce((least, { entry }) => Math.min(least, entry.piece.area), Infinity);
  let pockets = pocketsOf(free, crumb);
  let end = boxOf(pockets.flatMap(({ walls }) => ringOf(walls))).minX;
  const placed: Placed[] = [];

  const find = ({ piece }: Entry, barren: Barren): [Pocket, Lay] | undefined => {
    // Where no corner will do, the thesis gives up; here the piece may still slide.
    for (const slides of rule.slides ? [true] : [false, true]) {
      for (const pocket of pockets) {
        const lay =
          pocket.area > 0.999 * piece.area && bestLay(pocket, piece, { ...rule, slides }, { end, barren, tolerance });
        if (lay) return [pocket, lay];
      }
    }
    return undefined;
  };

  while (queue.length && !run.over()) {
    const next = queue.reduce((first, item) => (item.rank > first.rank ? item : first));
    const { entry } = next;
    const found = find(entry, next.barren);
    run.spend(1);
    await run.breathe();
    if (!found) {
      if (pass.goOn?.(entry, left[entry.shape]) === false) break;
      const alike = (other: Entry) => queue.length > MANY_KINDS && other.piece.area > 0.85 * entry.piece.area;
      queue = queue.filter((item) => item !== next && !alike(item.entry));
      continue;
    }
    const [pocket, lay] = found;
    const outline = outlineOf(lay);
    const one = { entry, lay, outline, box: boxOf(ringOf(outline)) };
    placed.push(one);
    end = Math.max(end, one.box.maxX);
    const parts = pocketsOf(without(pocket.loops, one, tolerance), crumb);
    pockets = [...pockets.filter((other) => other !== pocket), ...parts].sort(bySize);
    left[entry.shape] -= entry.copies;
    next.rank = pass.rank(entry);
    queue = queue.filter(({ entry }) => left[entry.shape] >= entry.copies);
  }
  return placed;
}
