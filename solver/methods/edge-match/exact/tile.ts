import type { Run } from '../../../run/run.ts';
import { carve } from '../geometry/carve.ts';
import { blocked } from '../geometry/contact.ts';
import { allowedTurn, coreOf, layAlong, outlineOf, type Lay, type Piece } from '../geometry/piece.ts';
import { bySize, pocketsOf, type Pocket } from '../geometry/pocket.ts';
import { SAME_ANGLE, type Side } from '../geometry/sides.ts';
import type { Fillable } from './angle-sums.ts';
import { asDrawn, cluesOf, type Clue } from './clues.ts';

export interface Tiling {
  /** The pieces that fill the pockets, if any were found. */
  lays?: Lay[];
  /** The search ended by itself, so more steps would not help. */
  exhausted: boolean;
}

interface Option {
  clue: Clue;
  evidence: number;
}

/** Only so many corners of a pocket are compared at each step. */
const MOST_CORNERS = 24;
const MOST_REMEMBERED = 500_000;

/**
 * A search for pieces that fill pockets with no gap. Some piece must then have a corner in each convex corner of a
 * pocket, with a side along its wall: so it tries just those, at the corner that leaves least doubt.
 */
export class Tiler {
  private readonly clues: Clue[];
  private readonly shortest: number;
  private readonly smallest: number;
  /** Random marks of the pieces, whose sum names a set of them. */
  private readonly marks: number[];
  private readonly hopeless = new Set<number>();
  private readonly pieces: readonly Piece[];
  private readonly fillable: (angle: number) => boolean;
  private readonly tolerance: number;
  private readonly run: Run;

  constructor(pieces: readonly Piece[], fillable: Fillable, fans: boolean, tolerance: number, run: Run) {
    [this.pieces, this.tolerance, this.run] = [pieces, tolerance, run];
    this.fillable = (angle) => fillable(angle, fans);
    this.clues = cluesOf(pieces, tolerance);
    this.shortest = Math.min(...this.clues.map(({ side }) => side.length)) - tolerance;
    this.smallest = Math.min(...pieces.map(({ area }) => area)) * 0.99;
    this.marks = pieces.map(() => run.random.int(2 ** 32));
  }

  /** Takes at most `supply[i]` of piece i, and gives up after placing `steps` pieces. `noise` shuffles its choices. */
  async fill(frame: Pocket[], supply: readonly number[], steps: number, noise: number): Promise<Tiling> {
    const { pieces, run, tolerance } = this;
    const left = [...supply];
    const lays: Lay[] = [];
    const habit = noise * run.random.between(-2, 4);
    const descend = async (pockets: Pocket[]): Promise<boolean> => {
      if (!pockets.length) return true;
      const [pocket, ...others] = pockets;
      if (pocket.area < this.smallest) return false;
      const name = this.nameOf(pockets, left);
      if (this.hopeless.has(name)) return false;
      const { wall, options } = this.surestCorner(pocket, left);
      for (const option of options) {
        if (habit > 0 && asDrawn(option.clue.form, wall.heading - option.clue.side.heading)) option.evidence += habit;
        option.evidence -= noise * Math.log(-Math.log(run.random.next()));
      }
      for (const { clue } of options.sort((a, b) => b.evidence - a.evidence)) {
        const lay = layAlong(clue.form, clue.side, wall);
        if (!lay || blocked(pocket.walls, coreOf(lay))) continue;
        if (--steps < 0 || run.over()) return false;
        run.spend(1);
        await run.breathe();
        const rest = pocketsOf(
          carve(pocket.loops, outlineOf(lay), tolerance),
          tolerance * pieces[clue.piece].perimeter,
        );
        left[clue.piece]--;
        lays.push(lay);
        if (await descend([...rest, ...others].sort(bySize))) return true;
        lays.pop();
        left[clue.piece]++;
      }
      if (this.hopeless.size > MOST_REMEMBERED) this.hopeless.clear();
      if (steps >= 0) this.hopeless.add(name);
      return false;
    };
    return (await descend(frame)) ? { lays, exhausted: false } : { exhausted: steps >= 0 };
  }

  /** The same for the same free area and pieces left, however it was reached. */
  private nameOf(pockets: Pocket[], left: number[]): number {
    const grid = 1 / (8 * this.tolerance);
    let name = 0;
    for (const { walls } of pockets) {
      for (const { from, heading } of walls) {
        const mixed =
          Math.imul(Math.round(from[0] * grid), 0x9e3779b1) ^ Math.imul(Math.round(from[1] * grid), 0x85ebca6b);
        name += Math.imul(mixed ^ (mixed >>> 15), 2 * Math.round(heading + 0.25) + 1) * 257;
      }
    }
    return left.reduce((sum, count, i) => sum + this.marks[i] * Math.min(count, 1e4), name);
  }

  private surestCorner(pocket: Pocket, left: number[]): { wall: Side; options: Option[] } {
    const corners = pocket.loops
      .flatMap((loop) => loop.map((wall, i) => ({ wall, before: loop[(i || loop.length) - 1] })))
      .filter(({ wall }) => wall.angle < 180 - SAME_ANGLE)
      .sort((a, b) => a.wall.angle - b.wall.angle)
      .slice(0, MOST_CORNERS);
    let surest = { wall: pocket.walls[0], options: [] as Option[], doubt: Infinity };
    for (const { wall, before } of corners) {
      const options = this.optionsAt(wall, before, pocket.area, left);
      if (!options.length) return { wall, options };
      const best = Math.max(...options.map(({ evidence }) => evidence));
      const doubt = options.reduce((sum, { evidence }) => sum + Math.exp((evidence - best) / 3), 0);
      if (doubt < surest.doubt) surest = { wall, options, doubt };
    }
    return surest;
  }

  private optionsAt(wall: Side, before: Side, room: number, left: number[]): Option[] {
    const options: Option[] = [];
    for (const clue of this.clues) {
      const { side, piece } = clue;
      const gap = wall.angle - side.angle;
      if (gap < -SAME_ANGLE) break;
      if (left[piece] < 1 || !this.fillable(gap)) continue;
      const share = this.pieces[piece].area / room;
      if (share > 1.01 || !this.runsAlong(wall.length - side.length, wall.endAngle, side.endAngle)) continue;
      let evidence = Math.sqrt(share) * 3;
      if (gap <= SAME_ANGLE) {
        if (!this.runsAlong(before.length - clue.before.length, before.angle, clue.before.angle)) continue;
        evidence += clue.ofAngle;
        if (Math.abs(before.length - clue.before.length) <= this.tolerance) evidence += clue.ofLengthBefore;
      }
      if (Math.abs(wall.length - side.length) <= this.tolerance) {
        const endGap = Math.abs(wall.endAngle - side.endAngle);
        evidence += clue.ofLength + (Math.min(endGap, Math.abs(endGap - 180)) <= SAME_ANGLE ? clue.ofEndAngle : 0);
      }
      if (allowedTurn(clue.form, wall.heading - side.heading) !== undefined) options.push({ clue, evidence });
    }
    return options;
  }

  /** Whether what is left can be filled, where a side ends `short` of the end of its wall. */
  private runsAlong(short: number, wallAngle: number, sideAngle: number): boolean {
    if (short < -this.tolerance) return this.fillable(wallAngle - 180);
    if (short <= this.tolerance) return this.fillable(wallAngle - sideAngle);
    return (wallAngle > 180 || short >= this.shortest) && this.fillable(180 - sideAngle);
  }
}
