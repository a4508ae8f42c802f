import { boxDiagonal, boxOf, boxSize } from '../../cad/geometry/box.ts';
import { contourArea, contourBox, flatten, profileArea } from '../../cad/geometry/contour.ts';
import { ringCentroid } from '../../cad/geometry/ring.ts';
import { CHORD, FIT } from '../../cad/geometry/tolerances.ts';
import { normalAngle, shift, transformPolygon } from '../../cad/geometry/transform.ts';
import type { Polygon } from '../../cad/geometry/types.ts';
import type { Job, Part, Stock } from '../../cad/model/job.ts';
import { jobTolerance, partQuantity, placedCounts } from '../../cad/model/part.ts';
import type { Layout } from '../../cad/model/plan.ts';
import { isRemnant, isRoll, stockCost, stockProfile, stockQuantity } from '../../cad/model/stock.ts';
import { orientationsOf } from './orientations.ts';
import { poseEnd } from './derived.ts';
import { poseOf } from './placements.ts';
import type { Problem, Region, Shape } from './problem.ts';
import { extentOf, rectangleArea, regionAround, usableArea } from './region.ts';
import { standIn } from './stand-in.ts';

/** How far a stand-in may stray from its part, as a share of the root of its area. */
export const USUAL_COARSENESS = 0.002;

/** A remnant's curves are followed to this share of a typical part's size at best. */
const FINEST_STOCK = 1e-5;

const enclosedArea = (part: Part) => Math.abs(contourArea(part.outline));

/** Makes a part's stand-in, where the part is drawn. */
export function coverOf(job: Job, coarseness: number): (part: Part) => Polygon {
  const leastHole = job.parts.reduce((least, part) => Math.min(least, enclosedArea(part)), Infinity);
  return (part) => standIn(part, job.spacing / 2, coarseness, leastHole * (1 - FIT));
}

function shapesOf(job: Job, coarseness: number, made?: Map<number, Polygon>): Shape[] {
  const cover = coverOf(job, coarseness);
  const locked = placedCounts(job.locked ?? []);
  return job.parts.map((part, index) => {
    const origin = ringCentroid(flatten(part.outline, CHORD * boxSize(contourBox(part.outline))));
    const polygon = transformPolygon(made?.get(index) ?? cover(part), shift(-origin[0], -origin[1]));
    const pinned = job.goal === 'kits' ? 0 : (locked.get(part.id) ?? 0);
    return {
      ...polygon,
      index,
      part,
      origin,
      box: boxOf(polygon.outline),
      area: profileArea(part),
      quantity: part.filler ? 0 : Math.max(0, partQuantity(part) - pinned),
      angles: part.rotations === 'free' ? 'free' : [...new Set(part.rotations.map(normalAngle))],
      mirror: part.mirror,
      priority: part.priority ?? 0,
    };
  });
}

/** Room for every part in a row, after whatever already lies on the roll. */
function rollLength(job: Job, stock: Stock, shapes: Shape[]): number {
  const span = ({ box }: Shape) => boxDiagonal(box) * 1.05;
  const copies = ({ part }: Shape) => (part.quantity === 'unlimited' ? 1 : part.quantity);
  const flaws = (stock.holes ?? []).map((hole) => contourBox(hole).maxX);
  const locked = (job.locked ?? []).flatMap(({ placements }) => placements.map((at) => poseOf(shapes, at)));
  const taken = locked.reduce((end, pose) => Math.max(end, pose.x + span(shapes[pose.shape])), Math.max(0, ...flaws));
  return Math.ceil(shapes.reduce((length, shape) => length + span(shape) * copies(shape), taken + 3 * job.margin));
}

function regionOf(job: Job, stock: Stock, shapes: Shape[], tolerance: number): Region {
  const roll = isRoll(stock);
  const length = roll ? rollLength(job, stock, shapes) : (stock.length ?? 0);
  const pieces =
    isRemnant(stock) || stock.holes?.length
      ? usableArea(stockProfile(stock, length), job.margin, job.spacing / 2, tolerance)
      : rectangleArea(length, stock.width ?? 0, job.margin, job.spacing / 2);
  const rollCost = stock.costPerMetre ? stock.costPerMetre / 1000 : (stock.width ?? 0);
  const pinned = (job.locked ?? []).reduce((sum, layout) => sum + (layout.stock === stock.id ? layout.count : 0), 0);
  return {
    ...extentOf(pieces),
    index: 0,
    stock,
    roll,
    cost: roll ? rollCost : stockCost(stock),
    quantity: Math.max(0, stockQuantity(stock) - pinned),
    locked: [],
    lockedEnd: -Infinity,
  };
}

function lockedRegion(bare: Region, layout: Layout, shapes: Shape[]): Region {
  const poses = layout.placements.map((placement) => poseOf(shapes, placement));
  return {
    ...regionAround({ shapes }, bare, poses),
    cost: bare.roll ? bare.cost : 0,
    quantity: layout.count,
    locked: layout.placements.map((placement) => ({ ...placement, locked: true })),
    lockedEnd: poses.reduce((end, pose) => Math.max(end, poseEnd(shapes, pose)), -Infinity),
  };
}

/** False only where the shape certainly cannot lie on any stock. */
export function mayFit(shape: Shape, { regions, tolerance }: Pick<Problem, 'regions' | 'tolerance'>): boolean {
  const hasRoom = (region: Region) => region.quantity > 0 && region.area >= shape.area * (1 - FIT);
  return regions.some((region) => hasRoom(region) && orientationsOf(shape, region.box, tolerance).length > 0);
}

/**
 * The job in a method's terms. Shapes, regions and poses mean the same at any coarseness, so a method may prepare the
 * job again, coarser for speed or at 0 for every corner as drawn. `made` has stand-ins that are ready, by the part's index.
 */
export function prepare(job: Job, coarseness = USUAL_COARSENESS, made?: Map<number, Polygon>): Problem {
  const shapes = shapesOf(job, coarseness, made);
  const tolerance = jobTolerance(job) / 2;
  const typicalSize = Math.sqrt(shapes.reduce((sum, shape) => sum + shape.area, 0) / (shapes.length || 1));
  const bare = job.stock.map((stock) => regionOf(job, stock, shapes, typicalSize * Math.max(coarseness, FINEST_STOCK)));
  const locked = (job.locked ?? [])
    .filter((layout) => layout.placements.length)
    .map((layout) => lockedRegion(bare[job.stock.findIndex(({ id }) => id === layout.stock)], layout, shapes));
  const regions = [...bare, ...locked].map((region, index) => ({ ...region, index }));
  const largestFirst = { regions: regions.toSorted((a, b) => b.area - a.area), tolerance };
  for (const shape of shapes) if (shape.quantity && !mayFit(shape, largestFirst)) shape.quantity = 0;
  return { job, goal: job.goal, shapes, regions, tolerance };
}
