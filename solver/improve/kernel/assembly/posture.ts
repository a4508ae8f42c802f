// Shapes as convex pieces, laid out for four lanes at a time.

/** Four edges: normal x, normal y, offset, then the x and y of the corners where they start. */
export const EDGE_GROUP: usize = 80;
/** Four boxes: least x, least y, greatest x, greatest y. */
export const BOX_GROUP: usize = 64;
export const FAR: f32 = 1e30;

@unmanaged
export class Piece {
  minX: f32;
  minY: f32;
  maxX: f32;
  maxY: f32;
  /** The last group is padded with copies of the last edge. */
  edges: usize;
  edgesEnd: usize;
  corners: i32;
  /** Its row in the pair table, or −1. */
  row: i32;
  /** Twice the area over the perimeter: how much a depth of overlap counts. */
  girth: f32;
  /** A disc inside it, which bounds its depth behind any edge from below. */
  discX: f32;
  discY: f32;
  discRadius: f32;
}
export const PIECE: usize = offsetof<Piece>();

/** A shape at one angle, about its own origin. One block holds it all. */
@unmanaged
export class Posture {
  angle: f64;
  minX: f32;
  minY: f32;
  maxX: f32;
  maxY: f32;
  /** The unturned posture that it was made from. */
  form: Posture;
  count: i32;
  bytes: usize;
  pieces: usize;
  boxes: usize;
  /** A form's distance field, or 0 until it is given one. */
  field: usize;
  cos: f32;
  sin: f32;
}
const HEAD: usize = 64;

export function pieceOf(posture: Posture, index: i32): Piece {
  return changetype<Piece>(posture.pieces + <usize>index * PIECE);
}

/** The address of an edge's normal x; its other fields follow 16 bytes apart. */
export function edgeOf(piece: Piece, index: i32): usize {
  return piece.edges + <usize>(index >> 2) * EDGE_GROUP + ((<usize>(index & 3)) << 2);
}

export function lowest(lanes: v128): f32 {
  const pairs = f32x4.pmin(lanes, f32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  return f32x4.extract_lane(f32x4.pmin(pairs, f32x4.shuffle(pairs, pairs, 1, 0, 3, 2)), 0);
}

export function highest(lanes: v128): f32 {
  return -lowest(f32x4.neg(lanes));
}

export function total(lanes: v128): f32 {
  const pairs = f32x4.add(lanes, f32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

/** The totals of four vectors, as one. */
export function totals(a: v128, b: v128, c: v128, d: v128): v128 {
  const ab = f32x4.add(f32x4.shuffle(a, b, 0, 4, 1, 5), f32x4.shuffle(a, b, 2, 6, 3, 7));
  const cd = f32x4.add(f32x4.shuffle(c, d, 0, 4, 1, 5), f32x4.shuffle(c, d, 2, 6, 3, 7));
  return f32x4.add(i64x2.shuffle(ab, cd, 0, 2), i64x2.shuffle(ab, cd, 1, 3));
}

function groupsFor(count: i32): usize {
  return <usize>((count + 3) >> 2);
}

/** Points a block's parts into itself, and returns where its edges start. */
function arrange(posture: Posture, count: i32): usize {
  posture.count = count;
  posture.boxes = changetype<usize>(posture) + HEAD;
  posture.pieces = posture.boxes + groupsFor(count) * BOX_GROUP;
  memory.fill(posture.boxes, 0x7e, groupsFor(count) * BOX_GROUP); // spare lanes lie far away
  return (posture.pieces + <usize>count * PIECE + 15) & ~15;
}

/** How far a point lies behind each of four edges. */
export function behindEdges(group: usize, x: v128, y: v128): v128 {
  return f32x4.sub(v128.load(group, 32), f32x4.add(f32x4.mul(v128.load(group), x), f32x4.mul(v128.load(group, 16), y)));
}

function inscribe(piece: Piece, x: f32, y: f32): void {
  let least = f32x4.splat(FAR);
  for (let at = piece.edges; at < piece.edgesEnd; at += EDGE_GROUP) {
    least = f32x4.pmin(least, behindEdges(at, f32x4.splat(x), f32x4.splat(y)));
  }
  piece.discX = x;
  piece.discY = y;
  piece.discRadius = 0.999 * lowest(least);
}

/** Reads doubles: for each piece its number of corners, its girth, then x and y of each corner, counter-clockwise. */
export function readForm(input: usize, count: i32): Posture {
  let bytes = HEAD + groupsFor(count) * BOX_GROUP + <usize>count * PIECE + 16;
  for (let i = 0, at = input; i < count; i++) {
    const corners = <i32>load<f64>(at);
    bytes += groupsFor(corners) * EDGE_GROUP;
    at += (<usize>(corners + 1)) << 4;
  }
  const form = changetype<Posture>(heap.alloc(bytes));
  form.bytes = bytes;
  form.field = 0;
  let edges = arrange(form, count);
  for (let i = 0; i < count; i++) {
    const piece = pieceOf(form, i);
    const corners = <i32>load<f64>(input);
    piece.corners = corners;
    piece.girth = <f32>load<f64>(input, 8);
    piece.edges = edges;
    piece.edgesEnd = edges += groupsFor(corners) * EDGE_GROUP;
    input += 16;
    let sumX: f64 = 0;
    let sumY: f64 = 0;
    let perimeter: f64 = 0;
    for (let k = 0; k < (<i32>groupsFor(corners)) << 2; k++) {
      const corner = min(k, corners - 1);
      const start = input + ((<usize>corner) << 4);
      const end = input + ((<usize>((corner + 1) % corners)) << 4);
      const x = load<f64>(start);
      const y = load<f64>(start, 8);
      const dx = load<f64>(end) - x;
      const dy = load<f64>(end, 8) - y;
      const length = Math.sqrt(dx * dx + dy * dy);
      const edge = edgeOf(piece, k);
      store<f32>(edge, <f32>(dy / length));
      store<f32>(edge, <f32>(-dx / length), 16);
      store<f32>(edge, <f32>((dy * x - dx * y) / length), 32);
      store<f32>(edge, <f32>x, 48);
      store<f32>(edge, <f32>y, 64);
      if (k >= corners) continue;
      sumX += length * (x + dx / 2);
      sumY += length * (y + dy / 2);
      perimeter += length;
    }
    inscribe(piece, <f32>(sumX / perimeter), <f32>(sumY / perimeter));
    input += (<usize>corners) << 4;
  }
  return form;
}

/** Writes the form, turned by `angle` radians, into a block of at least `form.bytes`. */
export function turnForm(form: Posture, angle: f64, out: Posture): Posture {
  NativeMath.sincos(angle);
  const cos = f32x4.splat(abs(NativeMath.sincos_cos) < 1e-12 ? 0 : <f32>NativeMath.sincos_cos);
  const sin = f32x4.splat(abs(NativeMath.sincos_sin) < 1e-12 ? 0 : <f32>NativeMath.sincos_sin);
  let to = arrange(out, form.count);
  out.form = form;
  out.angle = angle;
  out.cos = f32x4.extract_lane(cos, 0);
  out.sin = f32x4.extract_lane(sin, 0);
  // Least x, least y, and the greatest of each negated, so that one minimum joins boxes.
  let whole = f32x4.splat(FAR);
  for (let i = 0; i < form.count; i++) {
    const source = pieceOf(form, i);
    const piece = pieceOf(out, i);
    piece.corners = source.corners;
    piece.girth = source.girth;
    piece.discX = out.cos * source.discX - out.sin * source.discY;
    piece.discY = out.sin * source.discX + out.cos * source.discY;
    piece.discRadius = source.discRadius;
    piece.row = -1;
    piece.edges = to;
    let minX = f32x4.splat(FAR);
    let minY = minX;
    let maxX = f32x4.splat(-FAR);
    let maxY = maxX;
    for (let from = source.edges; from < source.edgesEnd; from += EDGE_GROUP, to += EDGE_GROUP) {
      const nx = v128.load(from);
      const ny = v128.load(from, 16);
      v128.store(to, f32x4.sub(f32x4.mul(cos, nx), f32x4.mul(sin, ny)));
      v128.store(to, f32x4.add(f32x4.mul(sin, nx), f32x4.mul(cos, ny)), 16);
      v128.store(to, v128.load(from, 32), 32);
      const x = f32x4.sub(f32x4.mul(cos, v128.load(from, 48)), f32x4.mul(sin, v128.load(from, 64)));
      const y = f32x4.add(f32x4.mul(sin, v128.load(from, 48)), f32x4.mul(cos, v128.load(from, 64)));
      v128.store(to, x, 48);
      v128.store(to, y, 64);
      minX = f32x4.pmin(minX, x);
      minY = f32x4.pmin(minY, y);
      maxX = f32x4.pmax(maxX, x);
      maxY = f32x4.pmax(maxY, y);
    }
    piece.edgesEnd = to;
    const lane = out.boxes + <usize>(i >> 2) * BOX_GROUP + ((<usize>(i & 3)) << 2);
    store<f32>(lane, (piece.minX = lowest(minX)));
    store<f32>(lane, (piece.minY = lowest(minY)), 16);
    store<f32>(lane, (piece.maxX = highest(maxX)), 32);
    store<f32>(lane, (piece.maxY = highest(maxY)), 48);
    whole = f32x4.pmin(whole, f32x4.mul(v128.load(changetype<usize>(piece)), f32x4(1, 1, -1, -1)));
  }
  v128.store(changetype<usize>(out) + offsetof<Posture>('minX'), f32x4.mul(whole, f32x4(1, 1, -1, -1)));
  return out;
}
