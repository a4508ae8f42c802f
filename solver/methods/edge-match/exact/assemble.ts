import type { Point } from '../../../../cad/geometry/types.ts';
import type { Run } from '../../../run/run.ts';
import { carve } from '../geometry/carve.ts';
import { blocked, sharedLength } from '../geometry/contact.ts';
import { coreOf, layAlong, outlineOf, type Lay, type Piece } from '../geometry/piece.ts';
import type { Edge, Loop, Side } from '../geometry/sides.ts';
import { cluesOf } from './clues.ts';

/** Angles match more loosely here, since the drawings may have been rounded. */
const NEAR_ANGLE = 0.02;
/** How many of the best moves are ever tried at one step. */
const BRANCHES = 3;

interface Assembly {
  tolerance: number;
  /** Corners are unsure by this much, so walls are not in the way that near their ends. */
  blur: number;
  /** The most pieces to place, counting those taken back. */
  steps: number;
  /** Has the last word on a layout, since the walls do not. */
  sound(lays: Lay[]): boolean;
}

function trimmed({ from, to, heading, length }: Side, by: number): Edge {
  const at = (share: number): Point => [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
  return { from: at(by / length), to: at(1 - by / length), heading };
}

/**
 * Puts a jigsaw together by its matches alone: a piece goes wherever a side or a corner of it is the very size of one
 * of the free area's. Nothing need be filled, so pieces may be missing, or have lost a tip to the kerf. It
 * returns the most pieces that it placed.
 */
export async function assemble(
  frame: Loop[],
  pieces: readonly Piece[],
  supply: readonly number[],
  { tolerance, blur, steps, sound }: Assembly,
  run: Run,
): Promise<Lay[]> {
  const clues = cluesOf(pieces, tolerance);
  const left = [...supply];
  const total = supply.reduce((sum, count) => sum + count, 0);

  const movesIn = (loops: Loop[]) => {
    const walls = loops.flat().filter(({ length }) => length > 2 * blur);
    const solid = walls.map((wall) => trimmed(wall, blur));
    const moves: { lay: Lay; piece: number; outline: Loop; merit: number }[] = [];
    for (const wall of walls) {
      for (const { form, side, piece } of clues) {
        if (!left[piece]) continue;
        const sameLength = Math.abs(side.length - wall.length) <= tolerance;
        const atStart = Math.abs(side.angle - wall.angle) <= NEAR_ANGLE;
        const atEnd = Math.abs(side.endAngle - wall.endAngle) <= NEAR_ANGLE;
        const lay = (sameLength || atStart || atEnd) && layAlong(form, side, wall, atEnd && !atStart);
        if (!lay || blocked(solid, coreOf(lay))) continue;
        const outline = outlineOf(lay);
        const merit =
          sharedLength(walls, outline, tolerance) / pieces[piece].perimeter + (+sameLength + +atStart + +atEnd) / 4;
        const twin = moves.find(
          (move) => move.lay.form === form && Math.hypot(move.lay.x - lay.x, move.lay.y - lay.y) < tolerance,
        );
        if (twin) twin.merit = Math.max(twin.merit, merit);
        else moves.push({ lay, piece, outline, merit });
      }
    }
    return moves.sort((a, b) => b.merit - a.merit);
  };

  let fullest: Lay[] = [];
  let cutShort = true;
  /** `doubts` is how often it may still pass over the best move. */
  const descend = async (loops: Loop[], lays: Lay[], doubts: number): Promise<void> => {
    if (lays.length > fullest.length) fullest = lays;
    let rank = 0;
    for (const { lay, piece, outline } of movesIn(loops)) {
      cutShort ||= rank > doubts && rank < BRANCHES;
      if (rank > doubts || rank === BRANCHES || fullest.length === total || --steps < 0 || run.over()) return;
      run.spend(1);
      await run.breathe();
      if (!sound([...lays, lay])) continue;
      left[piece]--;
      await descend(carve(loops, outline, tolerance), [...lays, lay], doubts - rank++);
      left[piece]++;
    }
  };
  for (let doubts = 0; cutShort && steps > 0 && fullest.length < total && !run.over(); doubts++) {
    cutShort = false;
    await descend(frame, [], doubts);
  }
  return fullest;
}
