// A shape as a grid of distances to its edge, negative inside, and as a few discs that nearly fill it. Neither is
// exact, but how one shape fits among others can then be guessed in nanoseconds, whatever their outlines.
import { FAR } from './posture';

/** Four discs: x, y, radius. */
export const PROBE_GROUP: usize = 48;
/** Four points of the outline: x, y. */
export const RIM_GROUP: usize = 32;
export const RIM_POINTS = 16;
/** The cells kept round a shape's box. */
const BORDER = 7;

@unmanaged
export class Field {
  minX: f32;
  minY: f32;
  cell: f32;
  /** One over the cell, and the last column and row that have another after them. */
  scale: f32;
  lastColumn: f32;
  lastRow: f32;
  stride: f32;
  columns: i32;
  rows: i32;
  values: usize;
  /** The largest first. The last group is padded with discs that touch nothing. */
  probes: usize;
  probesEnd: usize;
  rim: usize;
}

/** Lays a grid over a box, with `border` cells to spare all round. */
export function layGrid(field: Field, box: v128, cell: f32, border: i32): void {
  field.cell = cell;
  field.scale = 1 / cell;
  field.minX = f32x4.extract_lane(box, 0) - <f32>border * cell;
  field.minY = f32x4.extract_lane(box, 1) - <f32>border * cell;
  field.columns = (<i32>((f32x4.extract_lane(box, 2) - field.minX) / cell) + border + 5) & ~3;
  field.rows = <i32>((f32x4.extract_lane(box, 3) - field.minY) / cell) + border + 2;
  field.stride = <f32>field.columns;
  field.lastColumn = <f32>field.columns - 1.001;
  field.lastRow = <f32>field.rows - 1.001;
}

/** The slopes of the field where `sample` last looked, by the cell. */
export const slopes = memory.data(32, 16);

/** The distances at four points. Beyond the grid they grow (`beyond` 1) or fall (−1) with the way out to them. */
export function sample(field: Field, x: v128, y: v128, beyond: f32): v128 {
  const scale = f32x4.splat(field.scale);
  const u = f32x4.mul(f32x4.sub(x, f32x4.splat(field.minX)), scale);
  const v = f32x4.mul(f32x4.sub(y, f32x4.splat(field.minY)), scale);
  const inU = f32x4.pmin(f32x4.pmax(f32x4.splat(0), u), f32x4.splat(field.lastColumn));
  const inV = f32x4.pmin(f32x4.pmax(f32x4.splat(0), v), f32x4.splat(field.lastRow));
  const column = f32x4.floor(inU);
  const row = f32x4.floor(inV);
  // Adding 2²³ leaves a whole number in the low bits, which is quicker than converting it.
  const whole = f32x4.add(f32x4.add(f32x4.mul(row, f32x4.splat(field.stride)), column), f32x4.splat(8388608));
  const at = i32x4.add(i32x4.shl(v128.and(whole, i32x4.splat(0x7fffff)), 2), i32x4.splat(<i32>field.values));
  const a = <usize>i32x4.extract_lane(at, 0);
  const b = <usize>i32x4.extract_lane(at, 1);
  const c = <usize>i32x4.extract_lane(at, 2);
  const d = <usize>i32x4.extract_lane(at, 3);
  const up = (<usize>field.columns) << 2;
  const lowAB = v128.load64_lane(b, v128.load64_zero(a), 1);
  const lowCD = v128.load64_lane(d, v128.load64_zero(c), 1);
  const highAB = v128.load64_lane(b + up, v128.load64_zero(a + up), 1);
  const highCD = v128.load64_lane(d + up, v128.load64_zero(c + up), 1);
  const lowLeft = f32x4.shuffle(lowAB, lowCD, 0, 2, 4, 6);
  const highLeft = f32x4.shuffle(highAB, highCD, 0, 2, 4, 6);
  const lowRise = f32x4.sub(f32x4.shuffle(lowAB, lowCD, 1, 3, 5, 7), lowLeft);
  const highRise = f32x4.sub(f32x4.shuffle(highAB, highCD, 1, 3, 5, 7), highLeft);
  const across = f32x4.sub(inU, column);
  const along = f32x4.sub(inV, row);
  const low = f32x4.add(lowLeft, f32x4.mul(across, lowRise));
  const climb = f32x4.sub(f32x4.add(highLeft, f32x4.mul(across, highRise)), low);
  const outU = f32x4.sub(u, inU);
  const outV = f32x4.sub(v, inV);
  const out = f32x4.pmax(f32x4.abs(outU), f32x4.abs(outV));
  if (beyond < 0) {
    v128.store(slopes, f32x4.add(lowRise, f32x4.mul(along, f32x4.sub(highRise, lowRise))));
    v128.store(slopes, climb, 16);
  }
  return f32x4.add(f32x4.add(low, f32x4.mul(along, climb)), f32x4.mul(out, f32x4.splat(beyond * field.cell)));
}

/** The x of four cells in a row, from a column on. */
export function columnsFrom(field: Field, column: i32): v128 {
  const columns = f32x4.add(f32x4.splat(<f32>column), f32x4(0, 1, 2, 3));
  return f32x4.add(f32x4.splat(field.minX), f32x4.mul(columns, f32x4.splat(field.cell)));
}

/** Fills a row with the distances to the nearest segment, negative where a ray crosses an odd number. */
function measureRow(field: Field, row: i32, segments: usize, end: usize): void {
  const y = field.minY + <f32>row * field.cell;
  const first = field.values + ((<usize>(row * field.columns)) << 2);
  const last = first + ((<usize>field.columns) << 2);
  const signBit = i32x4.splat(1 << 31);
  const step = f32x4.splat(4 * field.cell);
  // Until the last step each cell holds its squared distance, with the sign.
  for (let to = first; to < last; to += 16) v128.store(to, f32x4.splat(FAR));
  for (let at = segments; at < end; at += 32) {
    const fromY = <f32>load<f64>(at, 8);
    const toY = <f32>load<f64>(at, 24);
    const dx = <f32>(load<f64>(at, 16) - load<f64>(at));
    const dy = toY - fromY;
    const py = y - fromY;
    const inverse = f32x4.splat(1 / (dx * dx + dy * dy));
    const crossing = f32x4.splat(fromY > y != toY > y ? (py * dx) / dy : -FAR);
    let px = f32x4.sub(columnsFrom(field, 0), f32x4.splat(<f32>load<f64>(at)));
    for (let to = first; to < last; to += 16, px = f32x4.add(px, step)) {
      const along = f32x4.add(f32x4.mul(px, f32x4.splat(dx)), f32x4.splat(py * dy));
      const share = f32x4.pmin(f32x4.pmax(f32x4.splat(0), f32x4.mul(along, inverse)), f32x4.splat(1));
      const offX = f32x4.sub(px, f32x4.mul(share, f32x4.splat(dx)));
      const offY = f32x4.sub(f32x4.splat(py), f32x4.mul(share, f32x4.splat(dy)));
      const known = v128.load(to);
      const least = f32x4.pmin(f32x4.abs(known), f32x4.add(f32x4.mul(offX, offX), f32x4.mul(offY, offY)));
      v128.store(to, v128.or(least, v128.and(signBit, v128.xor(known, f32x4.lt(px, crossing)))));
    }
  }
  for (let to = first; to < last; to += 16) {
    v128.store(to, v128.or(f32x4.sqrt(f32x4.abs(v128.load(to))), v128.and(signBit, v128.load(to))));
  }
}

/** Reads `count` items of `fields` doubles each into groups of four. */
function readLanes(input: usize, count: i32, fields: i32): usize {
  const padded = (count + 3) & ~3;
  const groups = heap.alloc((<usize>(padded * fields)) << 2);
  for (let k = 0; k < padded; k++) {
    for (let f = 0; f < fields; f++) {
      const value = k < count ? <f32>load<f64>(input + ((<usize>(k * fields + f)) << 3)) : f == 2 ? <f32>-1e15 : 0;
      store<f32>(groups + ((<usize>((k & ~3) * fields + 4 * f + (k & 3))) << 2), value);
    }
  }
  return groups;
}

/** Reads doubles: x, y and radius of each probe; x and y of each rim point; the two ends of each segment. */
export function readField(input: usize, probes: i32, segments: i32, cell: f32): Field {
  const field = changetype<Field>(heap.alloc(offsetof<Field>()));
  field.probes = readLanes(input, probes, 3);
  field.probesEnd = field.probes + <usize>((probes + 3) >> 2) * PROBE_GROUP;
  field.rim = readLanes((input += <usize>probes * 24), RIM_POINTS, 2);
  const end = (input += RIM_POINTS << 4) + ((<usize>segments) << 5);
  let box = f32x4.splat(FAR);
  for (let at = input; at < end; at += 32) {
    const x = <f32>load<f64>(at);
    const y = <f32>load<f64>(at, 8);
    box = f32x4.pmin(box, f32x4(x, y, -x, -y));
  }
  layGrid(field, f32x4.mul(box, f32x4(1, 1, -1, -1)), cell, BORDER);
  field.values = heap.alloc((<usize>(field.columns * field.rows)) << 2);
  for (let row = 0; row < field.rows; row++) measureRow(field, row, input, end);
  return field;
}
