// What trading needs of each shape. It takes as long to make as the first plan does, so the processes share the work.
import type { Polygon, Ring } from '../../../cad/geometry/types.ts';
import { probesOf, type Probe } from '../../improve/kernel/probes.ts';
import { roughener, slotFiller } from '../../problem/coarsen.ts';
import { piecesOf } from '../../problem/derived.ts';
import type { Problem, Shape } from '../../problem/problem.ts';

/** A stand-in and what the kernel makes of it, as plain data. */
interface Sketch extends Polygon {
  pieces: Ring[];
  probes: Probe[];
}

/** A shape's index, the shape with its slots filled, and a rougher one if that has much detail. */
export type Sketches = [index: number, fine: Sketch, rough?: Sketch];

const sketchOf = (shape: Shape): Sketch => ({
  outline: shape.outline,
  holes: shape.holes,
  pieces: piecesOf(shape),
  probes: probesOf(shape),
});

function drawnAs(shape: Shape, { outline, holes, pieces, probes }: Sketch): Shape {
  const drawn = { ...shape, outline, holes };
  piecesOf.remember(drawn, pieces);
  probesOf.remember(drawn, probes);
  return drawn;
}

export function sketcher(problem: Problem): (index: number) => Sketches {
  const [filled, roughened] = [slotFiller(problem), roughener(problem)];
  return (index) => {
    const fine = filled(problem.shapes[index]);
    const rough = roughened(fine);
    return rough === fine ? [index, sketchOf(fine)] : [index, sketchOf(fine), sketchOf(rough)];
  };
}

/** The problem as it is traded on at first, and at last. Whatever `made` lacks is sketched here. */
export function sketched(problem: Problem, made: readonly Sketches[]): { rough: Problem; fine: Problem } {
  const known = new Map(made.map((each) => [each[0], each]));
  const sketch = sketcher(problem);
  const all = problem.shapes.map(({ index }) => known.get(index) ?? sketch(index));
  const fine = all.map(([index, own]) => drawnAs(problem.shapes[index], own));
  const rough = all.map(([index, , own]) => (own ? drawnAs(fine[index], own) : fine[index]));
  return { rough: { ...problem, shapes: rough }, fine: { ...problem, shapes: fine } };
}
