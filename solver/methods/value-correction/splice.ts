import type { Point, Ring } from '../../../cad/geometry/types.ts';
import { loopOf, type Loop } from './loop.ts';

/** A point at which a part touches a loop. Places along a ring are a side's index plus a share of that side. */
interface Contact {
  at: Point;
  loop: Loop;
  onLoop: number;
  onPart: number;
  nextOnLoop?: Onward;
  nextOnPart?: Onward;
}

/** The next contact along a ring, and its place there, counted on past the ring's end for the first. */
interface Onward {
  contact: Contact;
  place: number;
}

function onward(contacts: Contact[], k: number, along: 'onLoop' | 'onPart', { ring }: Loop): Onward {
  const contact = contacts[(k + 1) % contacts.length];
  return { contact, place: contact[along] + (k + 1 < contacts.length ? 0 : ring.length) };
}

/** How far along the side the point lies, as a share; −1 if it is off the side or at its far end. */
function shareAlong(point: Point, from: Point, to: Point, reach: number): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const px = point[0] - from[0];
  const py = point[1] - from[1];
  const squared = dx * dx + dy * dy;
  if ((dx * py - dy * px) ** 2 > reach * reach * squared) return -1;
  if ((point[0] - to[0]) ** 2 + (point[1] - to[1]) ** 2 <= reach * reach) return -1;
  if (px * px + py * py <= reach * reach) return 0;
  const share = (px * dx + py * dy) / squared;
  return share > 0 && share < 1 ? share : -1;
}

function contactsWith(part: Loop, loop: Loop, reach: number): Contact[] {
  const contacts: Contact[] = [];
  const { minX, minY, maxX, maxY } = part.box;
  loop.ring.forEach((from, i) => {
    const to = loop.ring[(i + 1) % loop.ring.length];
    if (Math.max(from[0], to[0]) < minX - reach || Math.min(from[0], to[0]) > maxX + reach) return;
    if (Math.max(from[1], to[1]) < minY - reach || Math.min(from[1], to[1]) > maxY + reach) return;
    for (let j = 0; j < part.ring.length; j++) {
      const corner = part.ring[j];
      const onLoop = shareAlong(corner, from, to, reach);
      if (onLoop >= 0) contacts.push({ at: corner, loop, onLoop: i + onLoop, onPart: j });
      const onPart = shareAlong(from, corner, part.ring[(j + 1) % part.ring.length], reach);
      if (onPart > 0) contacts.push({ at: from, loop, onLoop: i, onPart: j + onPart });
    }
  });
  contacts.sort((a, b) => a.onLoop - b.onLoop);
  contacts.forEach((contact, k) => (contact.nextOnLoop = onward(contacts, k, 'onLoop', loop)));
  return contacts;
}

/** Adds the stretch of a loop from the point `at`, at the place `from`, up to the place `to`. */
function follow(ring: Ring, owners: number[], loop: Loop, at: Point, from: number, to: number): void {
  const count = loop.ring.length;
  ring.push(at);
  owners.push(loop.owners[Math.floor(from)]);
  for (let i = Math.floor(from) + 1; i < to; i++) {
    ring.push(loop.ring[i % count]);
    owners.push(loop.owners[i % count]);
  }
}

/**
 * Joins a part's outline, clockwise, to the loops that it touches. At each contact the two change tracks, so the waste
 * falls apart into one loop between each contact and the next; along a shared edge that loop has no area.
 */
export function splice(part: Loop, loops: readonly Loop[], reach: number): { touched: Loop[]; made: Loop[] } {
  const contacts = loops
    .flatMap((loop) => contactsWith(part, loop, reach))
    .sort((a, b) => a.onPart - b.onPart || b.onLoop - a.onLoop);
  if (!contacts.length) return { touched: [], made: [part] };
  contacts.forEach((contact, k) => (contact.nextOnPart = onward(contacts, k, 'onPart', part)));
  const made: Loop[] = [];
  for (const first of contacts) {
    const ring: Ring = [];
    const owners: number[] = [];
    for (let leave = first; leave.nextOnPart;) {
      const { contact: arrive, place }: Onward = leave.nextOnPart;
      const next = arrive.nextOnLoop!;
      follow(ring, owners, part, leave.at, leave.onPart, place);
      follow(ring, owners, arrive.loop, arrive.at, arrive.onLoop, next.place);
      leave.nextOnPart = undefined;
      leave = next.contact;
    }
    if (ring.length) made.push(loopOf(ring, owners));
  }
  return { touched: loops.filter((loop) => contacts.some((contact) => contact.loop === loop)), made };
}
