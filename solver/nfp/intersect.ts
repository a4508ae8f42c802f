import { allows, encloses, hasPoint, spaceOf, type Space } from './space.ts';

/** What the other space's boundary does to one edge, in shares of the edge's length. */
interface Marks {
  cuts: number[];
  /** From, to, and 1 if the other edge runs the same way or −1 if not, for each stretch that lies along one. */
  shared: number[];
}

/** The two boundaries, in one frame, and what is known so far of how they meet. */
interface Meeting {
  edges: [Float64Array, Float64Array];
  marks: [(Marks | undefined)[], (Marks | undefined)[]];
  contacts: number[];
  slack: number;
}

const marksOf = ({ marks }: Meeting, side: number, at: number) => (marks[side][at / 4] ??= { cuts: [], shared: [] });

/** Records where edge `i` of the first boundary and edge `j` of the second cross, touch or run together. */
function meet(meeting: Meeting, i: number, j: number): void {
  const { slack, contacts } = meeting;
  const p = meeting.edges[0];
  const q = meeting.edges[1];
  const px = p[i + 2] - p[i];
  const py = p[i + 3] - p[i + 1];
  const qx = q[j + 2] - q[j];
  const qy = q[j + 3] - q[j + 1];
  const wx = q[j] - p[i];
  const wy = q[j + 1] - p[i + 1];
  const pLength = Math.sqrt(px * px + py * py);
  // How far the ends of each edge lie to the left of the other's line.
  const q0 = (px * wy - py * wx) / pLength;
  const q1 = q0 + (px * qy - py * qx) / pLength;
  if ((q0 > slack && q1 > slack) || (q0 < -slack && q1 < -slack)) return;
  const qLength = Math.sqrt(qx * qx + qy * qy);
  const p0 = (qy * wx - qx * wy) / qLength;
  const p1 = p0 + (qx * py - qy * px) / qLength;
  if ((p0 > slack && p1 > slack) || (p0 < -slack && p1 < -slack)) return;

  // Where the ends of each fall along the other.
  const dot = px * qx + py * qy;
  const s0 = (px * wx + py * wy) / pLength ** 2;
  const s1 = s0 + dot / pLength ** 2;
  const t0 = -(qx * wx + qy * wy) / qLength ** 2;
  const t1 = t0 + dot / qLength ** 2;
  const from = Math.max(0, Math.min(s0, s1));
  const to = Math.min(1, Math.max(s0, s1));
  const isNear = (share: number) => Math.abs(p0 + share * (p1 - p0)) <= slack;
  if ((to - from) * pLength > slack && Math.abs(dot) > 0.99 * pLength * qLength && isNear(from) && isNear(to)) {
    const share = (marks: Marks, start: number, end: number) => {
      marks.cuts.push(start, end);
      marks.shared.push(start, end, Math.sign(dot));
    };
    share(marksOf(meeting, 0, i), from, to);
    share(marksOf(meeting, 1, j), Math.min(t0, t1), Math.max(t0, t1));
    return;
  }

  const contact = (s: number, t: number) => {
    if (Math.abs(s - 0.5) > 0.5 + slack / pLength || Math.abs(t - 0.5) > 0.5 + slack / qLength) return;
    marksOf(meeting, 0, i).cuts.push(s);
    marksOf(meeting, 1, j).cuts.push(t);
    // A level or upright edge knows one coordinate exactly.
    contacts.push(qx ? p[i] + s * px : q[j], qy ? p[i + 1] + s * py : q[j + 1]);
  };
  if (p0 * p1 < 0 && q0 * q1 < 0) contact(p0 / (p0 - p1), q0 / (q0 - q1));
  if (Math.abs(p0) <= slack) contact(0, t0);
  if (Math.abs(p1) <= slack) contact(1, t1);
  if (Math.abs(q0) <= slack) contact(s0, 0);
  if (Math.abs(q1) <= slack) contact(s1, 1);
}

/** Adds the stretches of an edge that stay. A stretch that both boundaries run the same way is left to the first. */
function keepStretches(
  kept: number[],
  meeting: Meeting,
  side: number,
  at: number,
  isFree: (x: number, y: number) => boolean,
): void {
  const edges = meeting.edges[side];
  const [x, y] = [edges[at], edges[at + 1]];
  const [dx, dy] = [edges[at + 2] - x, edges[at + 3] - y];
  const marks = meeting.marks[side][at / 4];
  if (!marks) {
    if (isFree(x + 0.47 * dx, y + 0.47 * dy)) kept.push(x, y, edges[at + 2], edges[at + 3]);
    return;
  }
  const least = meeting.slack / Math.sqrt(dx * dx + dy * dy);
  const { cuts, shared } = marks;
  cuts.push(1);
  cuts.sort((a, b) => a - b);
  let from = 0;
  let running = false;
  for (const cut of cuts) {
    const to = cut > 1 - least ? 1 : cut;
    if (to - from <= least) continue;
    const inside = from + 0.47 * (to - from);
    let way = 0;
    for (let k = 0; k < shared.length; k += 3) {
      if (way < 1 && shared[k] < inside && inside < shared[k + 1]) way = shared[k + 2];
    }
    const stays = way ? !side || way < 0 : isFree(x + inside * dx, y + inside * dy);
    if (stays && running) kept.length -= 2;
    else if (stays) kept.push(x + from * dx, y + from * dy);
    if (stays) kept.push(to < 1 ? x + to * dx : edges[at + 2], to < 1 ? y + to * dy : edges[at + 3]);
    running = stays;
    from = to;
  }
}

/** The positions of a bounded space that `other`, moved by (x, y), also allows. Corners that stay keep their order. */
export function intersect(space: Space, other: Space, x: number, y: number, slack: number): Space {
  const minX = other.box.minX + x - slack;
  const maxX = other.box.maxX + x + slack;
  const minY = other.box.minY + y - slack;
  const maxY = other.box.maxY + y + slack;
  const { box, edges: p } = space;
  if (box.minX > maxX || box.maxX < minX || box.minY > maxY || box.maxY < minY) {
    return other.bounded ? spaceOf([], [], true) : space;
  }
  const q = other.edges.slice();
  for (let j = 0; j < q.length; j++) q[j] += j % 2 ? y : x;
  const marks: Meeting['marks'] = [new Array(p.length / 4), new Array(q.length / 4)];
  const meeting: Meeting = { edges: [p, q], marks, contacts: [], slack };
  const inOther = (px: number, py: number) => encloses(other, px - x, py - y);
  const inSpace = (px: number, py: number) => encloses(space, px, py);

  const edges: number[] = [];
  for (let i = 0; i < p.length; i += 4) {
    const left = Math.min(p[i], p[i + 2]) - slack;
    const right = Math.max(p[i], p[i + 2]) + slack;
    const low = Math.min(p[i + 1], p[i + 3]) - slack;
    const high = Math.max(p[i + 1], p[i + 3]) + slack;
    if (left > maxX || right < minX || low > maxY || high < minY) {
      if (!other.bounded) edges.push(p[i], p[i + 1], p[i + 2], p[i + 3]);
      continue;
    }
    for (let j = 0; j < q.length; j += 4) {
      if ((q[j] < left && q[j + 2] < left) || (q[j] > right && q[j + 2] > right)) continue;
      if ((q[j + 1] < low && q[j + 3] < low) || (q[j + 1] > high && q[j + 3] > high)) continue;
      meet(meeting, i, j);
    }
    keepStretches(edges, meeting, 0, i, inOther);
  }
  // Edges that nothing meets, end to end, share one fate.
  let lastFate = false;
  for (let j = 0; j < q.length; j += 4) {
    const before = edges.length;
    const unmet = j && !marks[1][j / 4] && !marks[1][j / 4 - 1];
    const follows = unmet && Math.abs(q[j] - q[j - 2]) + Math.abs(q[j + 1] - q[j - 1]) <= slack;
    if (!follows) keepStretches(edges, meeting, 1, j, inSpace);
    else if (lastFate) edges.push(q[j], q[j + 1], q[j + 2], q[j + 3]);
    lastFate = edges.length > before;
  }

  const corners: number[] = [];
  const add = (cx: number, cy: number) => hasPoint(corners, cx, cy, slack) || corners.push(cx, cy);
  for (let i = 0; i < space.corners.length; i += 2) {
    const [cx, cy] = [space.corners[i], space.corners[i + 1]];
    if (allows(other, cx - x, cy - y, slack)) corners.push(cx, cy);
  }
  for (let i = 0; i < meeting.contacts.length; i += 2) add(meeting.contacts[i], meeting.contacts[i + 1]);
  for (let i = 0; i < other.corners.length; i += 2) {
    const [cx, cy] = [other.corners[i] + x, other.corners[i + 1] + y];
    if (allows(space, cx, cy, slack)) add(cx, cy);
  }
  return spaceOf(edges, corners, true);
}
