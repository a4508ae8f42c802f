import type { Contour } from '../geometry/types.ts';
import { contourFault, holesFault } from '../validate/profile.ts';
import type { Job, Part, Stock } from './job.ts';
import { JOB_LIMITS } from './limits.ts';
import { isRoll } from './stock.ts';

function* shapeFaults(outline: Contour | undefined, holes: Contour[] = []): Generator<string> {
  for (const [i, contour] of [outline, ...holes].entries()) {
    const fault = contour && contourFault(contour);
    if (fault) yield `${i ? `hole ${i}` : 'the outline'} ${fault}`;
  }
}

function* partFaults(part: Part, job: Job, soundParts: boolean): Generator<string | undefined> {
  if (part.quantity === 'unlimited' && job.goal !== 'fill' && !part.filler) {
    yield `an unlimited quantity needs the goal "fill", not "${job.goal}"`;
  }
  if (soundParts) return;
  yield* shapeFaults(part.outline, part.holes);
  yield holesFault(part);
}

function* stockFaults(stock: Stock): Generator<string> {
  if (!stock.outline && !stock.width) yield 'it needs a length and a width, an outline, or a width alone for a roll';
  yield* shapeFaults(stock.outline, stock.holes);
}

function* itemFaults<T extends { id: string }>(
  noun: string,
  items: T[],
  faultsOf: (item: T) => Iterable<string | undefined>,
): Generator<string> {
  const seen = new Set<string>();
  for (const item of items) {
    if (seen.has(item.id)) yield `${noun} "${item.id}" is listed twice; each needs an id of its own`;
    seen.add(item.id);
    for (const fault of faultsOf(item)) if (fault) yield `${noun} "${item.id}": ${fault}`;
  }
}

function* goalFaults({ goal, stock, parts }: Job): Generator<string> {
  if (goal === 'strip' && !stock.some(isRoll)) yield 'the goal "strip" needs a roll: stock with a width and no length';
  if (goal === 'kits' && stock.every(isRoll)) yield 'the goal "kits" needs sheets or remnants: a roll has no end';
  if (goal === 'fill' && stock.some(isRoll) && parts.some((part) => part.quantity === 'unlimited' && !part.filler)) {
    yield 'a roll cannot be filled with an unlimited part: give the stock a length';
  }
}

function* lockFaults({ locked = [], stock, parts }: Job): Generator<string> {
  const ids = new Set(parts.map(({ id }) => id));
  for (const [i, layout] of locked.entries()) {
    const stranger = layout.placements.find(({ part }) => !ids.has(part));
    if (stranger) yield `locked layout ${i + 1}: there is no part "${stranger.part}"`;
    if (!stock.some(({ id }) => id === layout.stock))
      yield `locked layout ${i + 1}: there is no stock "${layout.stock}"`;
  }
}

function* jobFaults(job: Job, soundParts: boolean): Generator<string> {
  const contours = [...job.parts, ...job.stock].flatMap(({ outline = [], holes = [] }) => [outline, ...holes]);
  const vertices = contours.reduce((sum, contour) => sum + contour.length, 0);
  if (vertices > JOB_LIMITS.vertices) yield `it has ${vertices} vertices; the limit is ${JOB_LIMITS.vertices}`;
  yield* itemFaults('stock', job.stock, stockFaults);
  yield* goalFaults(job);
  yield* lockFaults(job);
  yield* itemFaults('part', job.parts, (part) => partFaults(part, job, soundParts));
}

/** The first reason why a job whose fields are each in order still cannot be nested. */
export function jobFault(job: Job, soundParts = false): string | undefined {
  const [first] = jobFaults(job, soundParts);
  return first;
}
