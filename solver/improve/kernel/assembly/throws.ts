// Most throws of a shape into the cavity come to nothing, and its first eight discs tell which. So four throws are eased
// at once, one in each lane, by the steps of fit.ts.
import { cavity } from './cavity';
import { Field, PROBE_GROUP, sample, slopes } from './field';
import { DAMPING, Fit, GOOD_FIT, HOPELESS, MOST_STEPS, STALLED } from './fit';
import { FAR } from './posture';

const DISCS: usize = 8;
/** For each disc the lanes' x, y and radius. */
const discs = memory.data(<i32>DISCS * 48, 16);

// Offsets in `state`, of a vector each.
const X: usize = 0;
const Y: usize = 16;
const COS: usize = 32;
const SIN: usize = 48;
const TURN: usize = 64;
const SQUARES: usize = 80;
const STEPS: usize = 96;
const state = memory.data(112, 16);

/** Starts a throw in a lane. `turn` is as for `ease`. */
export function startThrow(lane: i32, shape: Field, fit: Fit, turn: f32): void {
  const at = (<usize>lane) << 2;
  for (let half: usize = 0; half < 2; half++) {
    // A shape with only four discs has each count twice.
    const group = min(shape.probes + half * PROBE_GROUP, shape.probesEnd - PROBE_GROUP);
    for (let k: usize = 0, to = discs + at + half * 192; k < 16; k += 4, to += 48) {
      store<f32>(to, load<f32>(group + k));
      store<f32>(to, load<f32>(group + k, 16), 16);
      store<f32>(to, load<f32>(group + k, 32), 32);
    }
  }
  store<f32>(state + at, fit.x, X);
  store<f32>(state + at, fit.y, Y);
  store<f32>(state + at, fit.cos, COS);
  store<f32>(state + at, fit.sin, SIN);
  store<f32>(state + at, turn, TURN);
  store<f32>(state + at, FAR, SQUARES);
  store<f32>(state + at, 0, STEPS);
}

/** Puts where a lane's throw lies into `fit`, and returns its squared depths. */
export function readThrow(lane: i32, fit: Fit): f32 {
  const at = state + ((<usize>lane) << 2);
  fit.x = load<f32>(at, X);
  fit.y = load<f32>(at, Y);
  fit.cos = load<f32>(at, COS);
  fit.sin = load<f32>(at, SIN);
  return load<f32>(at, SQUARES);
}

function cross(a: v128, b: v128, c: v128, d: v128): v128 {
  return f32x4.sub(f32x4.mul(a, b), f32x4.mul(c, d));
}

function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

function moveThrows(dx: v128, dy: v128, tangent: v128): void {
  const one = f32x4.splat(1);
  const unit = f32x4.div(one, f32x4.sqrt(addProduct(one, tangent, tangent)));
  const cos = v128.load(state, COS);
  const sin = v128.load(state, SIN);
  v128.store(state, f32x4.add(v128.load(state, X), dx), X);
  v128.store(state, f32x4.add(v128.load(state, Y), dy), Y);
  v128.store(state, f32x4.mul(unit, cross(cos, one, tangent, sin)), COS);
  v128.store(state, f32x4.mul(unit, addProduct(sin, tangent, cos)), SIN);
}

/** One step in every lane. Returns the squared depths before it. */
function step(): v128 {
  const zero = f32x4.splat(0);
  let xx = f32x4.splat(DAMPING);
  let yy = xx;
  let tt = xx;
  let xy = zero;
  let xt = zero;
  let yt = zero;
  let pushX = zero;
  let pushY = zero;
  let pushT = zero;
  let squares = zero;
  for (let disc = discs; disc < discs + DISCS * 48; disc += 48) {
    const x = cross(v128.load(disc), v128.load(state, COS), v128.load(disc, 16), v128.load(state, SIN));
    const y = addProduct(f32x4.mul(v128.load(disc), v128.load(state, SIN)), v128.load(disc, 16), v128.load(state, COS));
    const room = sample(cavity, f32x4.add(x, v128.load(state, X)), f32x4.add(y, v128.load(state, Y)), -1);
    const depth = f32x4.pmax(zero, f32x4.sub(v128.load(disc, 32), room));
    const touching = v128.and(f32x4.splat(cavity.scale), f32x4.gt(depth, zero));
    const nx = f32x4.mul(v128.load(slopes), touching);
    const ny = f32x4.mul(v128.load(slopes, 16), touching);
    const lever = f32x4.mul(cross(x, ny, y, nx), v128.load(state, TURN));
    xx = addProduct(xx, nx, nx);
    xy = addProduct(xy, nx, ny);
    yy = addProduct(yy, ny, ny);
    xt = addProduct(xt, nx, lever);
    yt = addProduct(yt, ny, lever);
    tt = addProduct(tt, lever, lever);
    pushX = addProduct(pushX, nx, depth);
    pushY = addProduct(pushY, ny, depth);
    pushT = addProduct(pushT, lever, depth);
    squares = addProduct(squares, depth, depth);
  }
  const ca = cross(yy, tt, yt, yt);
  const cb = cross(xt, yt, xy, tt);
  const cc = cross(xy, yt, xt, yy);
  const ce = cross(xy, xt, xx, yt);
  const inverse = f32x4.div(f32x4.splat(1), addProduct(addProduct(f32x4.mul(xx, ca), xy, cb), xt, cc));
  const dx = addProduct(addProduct(f32x4.mul(ca, pushX), cb, pushY), cc, pushT);
  const dy = addProduct(addProduct(f32x4.mul(cb, pushX), cross(xx, tt, xt, xt), pushY), ce, pushT);
  const turn = addProduct(addProduct(f32x4.mul(cc, pushX), ce, pushY), cross(xx, yy, xy, xy), pushT);
  moveThrows(
    f32x4.mul(inverse, dx),
    f32x4.mul(inverse, dy),
    f32x4.mul(f32x4.mul(inverse, turn), v128.load(state, TURN)),
  );
  return squares;
}

/** Takes a step, and returns a bit for each lane that is good, has stalled, or is plainly never going to be `allowed`. */
export function easeThrows(allowed: f32): i32 {
  const squares = step();
  const left = f32x4.div(squares, v128.load(state, SQUARES));
  const steps = f32x4.add(v128.load(state, STEPS), f32x4.splat(1));
  v128.store(state, squares, SQUARES);
  v128.store(state, steps, STEPS);
  const stuck = v128.or(f32x4.gt(left, f32x4.splat(STALLED)), f32x4.ge(steps, f32x4.splat(<f32>MOST_STEPS)));
  const hopeless = f32x4.gt(f32x4.mul(squares, f32x4.mul(left, left)), f32x4.splat(HOPELESS * allowed));
  return i32x4.bitmask(v128.or(v128.or(stuck, hopeless), f32x4.le(squares, f32x4.splat(GOOD_FIT * allowed))));
}
