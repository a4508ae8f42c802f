// Every touch and near touch on a sheet, as a linear function of small moves of the bodies.
import { turning } from './move';
import { least, most, pairTolerance, piecesMet } from './overlap';
import { enlist, memberAt, memberCount, slotOf } from './members';
import { groupDepths, shallowestGroup, sideDepth } from './planes';
import { EDGE_GROUP, edgeOf, FAR, highest, lowest, Piece, pieceOf } from './posture';
import { bodiesNear, Body, bodyAt, cellsOf, FIXED, sheetAt, wordCount } from './world';

/**
 * Its depth falls by normal · (a's move − b's move) + leverA × a's turn − leverB × b's turn. It starts with two
 * vectors: the normal and leverA; and the normal, leverB and 1 if it is against the end of the sheet.
 */
export const CONTACT: usize = 48;
/** The slots of a and b among the members, each as the offset of its vector. */
export const SLOT_A: usize = 32;
export const SLOT_B: usize = 36;
const MOST_CONTACTS: usize = 1 << 16;
export const contacts = heap.alloc((MOST_CONTACTS + 4) * CONTACT);
/** The contacts' depths, side by side. They are padded to whole groups of four with contacts that never touch. */
export const depths = heap.alloc((MOST_CONTACTS + 4) << 2);
/** How fast each depth falls along the direction being searched. */
export const rates = heap.alloc((MOST_CONTACTS + 4) << 2);
export let contactCount: usize = 0;

function writeContact(index: usize, a: i32, b: i32, ofA: v128, ofB: v128, depth: f32): void {
  const contact = contacts + index * CONTACT;
  v128.store(contact, ofA);
  v128.store(contact, ofB, 16);
  store<i32>(contact, a << 4, SLOT_A);
  store<i32>(contact, b << 4, SLOT_B);
  store<f32>(depths + (index << 2), depth);
}

function leverOf(body: Body, x: f64, y: f64, nx: f64, ny: f64): f64 {
  return turning && body.kind.turns ? ((x - body.x) * ny - (y - body.y) * nx) / body.kind.arm : 0;
}

/** Body a's point (x, y) lies `depth` behind a face of body b, or of a wall if b is −1. */
function addContact(a: i32, b: i32, x: f64, y: f64, nx: f64, ny: f64, depth: f64): void {
  if (contactCount == MOST_CONTACTS) return;
  const slotA = enlist(a);
  const slotB = b < 0 ? 0 : enlist(b);
  const ofA = f32x4(<f32>nx, <f32>ny, <f32>leverOf(bodyAt(a), x, y, nx, ny), 0);
  const leverB = b < 0 ? 0 : leverOf(bodyAt(b), x, y, nx, ny);
  const ofB = f32x4(<f32>nx, <f32>ny, <f32>leverB, b < 0 && nx < 0 ? 1 : 0);
  writeContact(contactCount++, slotA, slotB, ofA, ofB, <f32>depth);
  if (depth > 0) memberAt(slotA).awake = memberAt(slotB).awake = true;
}

/** The edge in a group of the owner's behind which `other`, at (x, y) from it, lies least deep. */
function shallowestEdge(group: usize, other: Piece, x: f32, y: f32): usize {
  const depths = groupDepths(group, other, f32x4.splat(x), f32x4.splat(y));
  return group + ((<usize>(ctz(i32x4.bitmask(f32x4.eq(depths, f32x4.splat(lowest(depths))))) & 3)) << 2);
}

/** Where a piece of body i meets an edge of body j: its deepest corner and, if either turns, the end of the touch. */
function addTouch(i: i32, piece: Piece, j: i32, owner: Piece, edge: usize, depth: f32, reach: f32): void {
  const body = bodyAt(i);
  const other = bodyAt(j);
  const nx = load<f32>(edge);
  const ny = load<f32>(edge, 16);
  if (!turning || !(body.kind.turns || other.kind.turns)) return addContact(i, j, 0, 0, nx, ny, depth);
  let tip = 0;
  let tipHeight = FAR;
  for (let k = 0; k < piece.corners; k++) {
    const height = nx * load<f32>(edgeOf(piece, k), 48) + ny * load<f32>(edgeOf(piece, k), 64);
    if (height >= tipHeight) continue;
    tip = k;
    tipHeight = height;
  }
  const x = load<f32>(edgeOf(piece, tip), 48);
  const y = load<f32>(edgeOf(piece, tip), 64);
  addContact(i, j, body.x + x, body.y + y, nx, ny, depth);

  const offset = edge - owner.edges;
  const edgeEnd = edgeOf(owner, (<i32>(((offset / EDGE_GROUP) << 2) + ((offset & 15) >> 2)) + 1) % owner.corners);
  const along = nx * (y + <f32>(body.y - other.y)) - ny * (x + <f32>(body.x - other.x));
  const from = nx * load<f32>(edge, 64) - ny * load<f32>(edge, 48) - along;
  const to = nx * load<f32>(edgeEnd, 64) - ny * load<f32>(edgeEnd, 48) - along;
  for (let side = 0; side < 2; side++) {
    const next = edgeOf(piece, (tip + (side ? 1 : piece.corners - 1)) % piece.corners);
    const dx = load<f32>(next, 48) - x;
    const dy = load<f32>(next, 64) - y;
    const run = nx * dy - ny * dx;
    const rise = nx * dx + ny * dy;
    if (rise > 0.3 * abs(run)) continue;
    const share = least(1, most(from / run, to / run));
    if (share > 0.01 && depth - share * rise > -reach) {
      addContact(i, j, body.x + x + share * dx, body.y + y + share * dy, nx, ny, depth - share * rise);
    }
  }
}

function addPair(i: i32, j: i32, reach: f32): void {
  const mine = bodyAt(i).posture;
  const theirs = bodyAt(j).posture;
  const x = <f32>(bodyAt(i).x - bodyAt(j).x);
  const y = <f32>(bodyAt(i).y - bodyAt(j).y);
  // An obstacle's rounding may be coarser than the depth that counts as settled.
  const allowance: f32 = 0.5 * (pairTolerance(bodyAt(i), bodyAt(j)) - bodyAt(i).kind.tolerance);
  const left = x - reach;
  const bottom = y - reach;
  const right = x + reach;
  const top = y + reach;
  for (let m = 0; m < mine.count; m += 32) {
    let own = piecesMet(mine, m, theirs.minX - right, theirs.minY - top, theirs.maxX - left, theirs.maxY - bottom);
    for (; own; own &= own - 1) {
      const a = pieceOf(mine, m + ctz(own));
      for (let n = 0; n < theirs.count; n += 32) {
        let met = piecesMet(theirs, n, a.minX + left, a.minY + bottom, a.maxX + right, a.maxY + top);
        for (; met; met &= met - 1) {
          const b = pieceOf(theirs, n + ctz(met));
          const intoB = sideDepth(b, a, f32x4.splat(x), f32x4.splat(y), allowance - reach) - allowance;
          if (intoB <= -reach) continue;
          const groupOfB = shallowestGroup;
          const intoA = sideDepth(a, b, f32x4.splat(-x), f32x4.splat(-y), allowance - reach) - allowance;
          if (intoA <= -reach) continue;
          if (intoB <= intoA) addTouch(i, a, j, b, shallowestEdge(groupOfB, a, x, y), intoB, reach);
          else addTouch(j, b, i, a, shallowestEdge(shallowestGroup, b, -x, -y), intoA, reach);
        }
      }
    }
  }
}

/** `outside` is how far the body's box passes a wall whose inward normal is (nx, ny). */
function addWall(i: i32, nx: f64, ny: f64, wall: f64, outside: f64, reach: f32): void {
  if (outside < -reach) return;
  const body = bodyAt(i);
  if (!turning || !body.kind.turns) return addContact(i, -1, 0, 0, nx, ny, outside);
  for (let m = 0; m < body.posture.count; m++) {
    const piece = pieceOf(body.posture, m);
    for (let k = 0; k < piece.corners; k++) {
      const x = body.x + load<f32>(edgeOf(piece, k), 48);
      const y = body.y + load<f32>(edgeOf(piece, k), 64);
      const depth = wall - nx * x - ny * y;
      if (depth > -reach) addContact(i, -1, x, y, nx, ny, depth);
    }
  }
}

function addContactsOf(i: i32, onSheet: i32, reach: f32): void {
  const sheet = sheetAt(onSheet);
  const body = bodyAt(i);
  const posture = body.posture;
  addWall(i, 1, 0, sheet.minX, sheet.minX - body.x - posture.minX, reach);
  addWall(i, 0, 1, sheet.minY, sheet.minY - body.y - posture.minY, reach);
  addWall(i, -1, 0, -sheet.maxX, body.x + posture.maxX - sheet.maxX, reach);
  addWall(i, 0, -1, -sheet.maxY, body.y + posture.maxY - sheet.maxY, reach);
  const cells = cellsOf(posture, body.x, body.y, reach);
  for (let word = 0; word < wordCount; word++) {
    for (let near = bodiesNear(cells, word); near; near &= near - 1) {
      const j = (word << 6) + <i32>ctz(near);
      const here = bodyAt(j).sheet == FIXED || bodyAt(j).sheet == onSheet;
      if (here && !memberAt(slotOf(j)).listed) addPair(i, j, reach);
    }
  }
}

/**
 * Lists what lies within `reach` of touching a member that is awake. Whatever it touches becomes a member, and wakes at
 * once if it is pressed on, since it will have to move.
 */
export function findContacts(onSheet: i32, reach: f32): void {
  contactCount = 0;
  for (let slot = 1; slot < memberCount; slot++) memberAt(slot).listed = false;
  for (let before = <usize>-1; before != contactCount;) {
    before = contactCount;
    for (let slot = 1; slot < memberCount; slot++) {
      const member = memberAt(slot);
      if (!member.awake || member.listed) continue;
      member.listed = true;
      addContactsOf(member.body, onSheet, reach);
    }
  }
  for (let spare = contactCount; spare & 3; spare++) writeContact(spare, 0, 0, f32x4.splat(0), f32x4.splat(0), -FAR);
}

/** Adds `by` to every contact's depth, and returns the greatest depth before that. */
export function deepen(by: f32): f32 {
  let deepest = f32x4.splat(0);
  for (let at = depths; at < depths + (contactCount << 2); at += 16) {
    deepest = f32x4.pmax(deepest, v128.load(at));
    v128.store(at, f32x4.add(v128.load(at), f32x4.splat(by)));
  }
  return highest(deepest);
}
