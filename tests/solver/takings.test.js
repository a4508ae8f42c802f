import { afterEach, describe, expect, it } from 'vitest';
import { makeBoard, removeBoard } from '../../host/solvers/board.ts';
import { SearchContext } from '../../solver/methods/search/context.ts';
import { Market } from '../../solver/methods/search/market.ts';
import { Takings } from '../../solver/methods/search/takings.ts';
import { countShapes } from '../../solver/plan/score.ts';
import { prepare } from '../../solver/problem/prepare.ts';
import { openBoard } from '../../solver/process/board.ts';
import { Team } from '../../solver/run/team.ts';
import { runOf } from '../support/methods.js';
import { jobOf, rectangle } from '../support/plans.js';

const lying = (shape, x = 50) => ({ shape, x, y: 50, angle: 0, mirror: false });
const priceOf = (shape) => [10, 12, 5][shape];
const meetingOf = (size, place) => async (own) => ({ news: Array(size).fill(own), place });

describe('processes with a board', () => {
  let path;
  afterEach(() => removeBoard(path));

  function teamsOf(size) {
    path = makeBoard();
    const teamAt = (place) =>
      new Team({ meet: meetingOf(size, place), board: openBoard(path, place, size) }, size, place);
    return Array.from({ length: size }, (_, place) => teamAt(place));
  }
  const takingsOf = (pool, teams = teamsOf(2)) => teams.map((team) => new Takings(pool, [0, 0, 0], team));
  const refreshed = (takings) => (takings.book([], [], 1, priceOf), takings.spareFor(1));

  it('each draw on the whole pool, and see what the others take and give back', () => {
    const [a, b, c] = takingsOf([0, 1, 7], teamsOf(3));
    expect([a.spareFor(1), b.spareFor(3)]).toEqual([[0, 1, 7], [0, 0, 2]]); // prettier-ignore
    a.book([lying(0)], [lying(1)], 1, priceOf);
    c.book([], [lying(2)], 3, priceOf);
    expect([a, b, c].map(refreshed)).toEqual(Array(3).fill([1, 0, 4]));
  });

  it('undo a trade for a part that another has taken first', () => {
    const [a, b] = takingsOf([0, 1, 0]);
    expect(a.book([], [lying(1)], 1, priceOf)).toEqual([lying(1)]);
    expect(b.book([lying(0)], [lying(1)], 1, priceOf)).toEqual([lying(0)]);
    expect([a, b].map(refreshed)).toEqual(Array(2).fill([0, 0, 0]));
  });

  it('keep the rest of it, if that is still a gain', () => {
    const [a, b] = takingsOf([0, 1, 3]);
    a.book([], [lying(2)], 1, priceOf);
    const after = [lying(2, 10), lying(1, 20), lying(2, 30)];
    expect(b.book([lying(0)], [...after, lying(2, 40)], 1, priceOf)).toEqual(after);
    expect([a, b].map(refreshed)).toEqual(Array(2).fill([1, 0, 0]));
  });

  it('give up a whole lot for one part that is missing', () => {
    const [a, b] = takingsOf([0, 0, 8]);
    a.book([], [lying(2)], 1, priceOf);
    expect(b.book([], [lying(2, 10), lying(2, 20)], 4, priceOf)).toEqual([lying(2, 10)]);
    expect(b.waiting).toEqual([0, 0, 3]);
  });

  it('forget what was posted before their last meeting', async () => {
    const teams = teamsOf(2);
    takingsOf([0, 0, 5], teams)[0].book([], [lying(2)], 1, priceOf);
    for (const team of teams) await team.meet();
    expect(refreshed(takingsOf([0, 0, 4], teams)[1])).toEqual([0, 0, 4]);
  });

  it('leave it alone once the others have gone on without them', async () => {
    const [team] = teamsOf(2);
    const late = new Team({ meet: meetingOf(1, 0), board: openBoard(path, 1, 2) }, 2, 1);
    for (const each of [team, late]) await each.meet();
    const [a, b] = takingsOf([0, 0, 4], [team, late]);
    b.book([], [lying(2)], 1, priceOf);
    expect(refreshed(a)).toEqual([0, 0, 4]);
  });
});

it('a process that cannot open the board keeps to its hand', () => {
  const team = new Team({ meet: meetingOf(2, 0), board: openBoard('no such board', 0, 2) }, 2, 0);
  const takings = new Takings([0, 1, 7], [0, 0, 4], team);
  takings.book([lying(0)], [lying(2)], 1, priceOf);
  expect([takings.spareFor(1), takings.waiting]).toEqual([[1, 0, 3], [1, 1, 6]]); // prettier-ignore
});

it('a part that a dead process gave back and another took is cut once', async () => {
  const bar = { id: 'bar', quantity: 4, rotations: [0], outline: rectangle(100, 100) };
  const problem = prepare(jobOf([bar], { stock: [{ id: 's', length: 300, width: 100 }] }));
  const run = runOf(problem, 100);
  const market = new Market(new SearchContext(problem, run), 1);
  market.sheets = [0, 1].map(() => ({ region: 0, count: 1, poses: [lying(0), lying(0, 150)] }));
  const results = [[0, [50, 150, 250].flatMap((x) => [0, x, 50, 0])]];
  const team = new Team({ meet: async (own) => ({ news: [{ ...own, results }], place: 0 }) });
  await market.round({ ...run, team }, 0);
  expect(market.sheets.map((sheet) => countShapes(problem, [sheet]))).toEqual([[3], [1]]);
});
