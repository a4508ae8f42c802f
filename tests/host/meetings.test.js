import { existsSync, openSync, readFileSync } from 'node:fs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { figuresOf } from '../../cad/model/figures.ts';
import { validate } from '../../cad/validate/validate.ts';
import { forkNode } from '../../host/solvers/fork.ts';
import { startNesting } from '../../host/solvers/index.ts';
import { Meetings } from '../../host/solvers/meetings.ts';
import { seededRandom } from '../../solver/run/random.ts';
import { mixedParts } from '../support/mixed-parts.ts';
import { jobOf, quickPlan, rectangle } from '../support/plans.js';

describe('a meeting', () => {
  afterEach(() => vi.useRealTimers());

  function meetingsOf(workers, patient = false) {
    const told = [];
    return {
      told,
      meetings: new Meetings(workers, patient, (worker, { news, place }) => told.push([worker, news.join(''), place])),
    };
  }

  it('tells everyone the same, once the last has come or died', () => {
    const { told, meetings } = meetingsOf(3);
    meetings.arrive(2, 'c');
    meetings.arrive(0, 'a');
    expect(told).toEqual([]);
    meetings.leave(1);
    expect(told).toEqual([
      [0, 'ac', 0],
      [2, 'ac', 1],
    ]);
  });

  it('goes on without a process that hangs, which then works alone', () => {
    vi.useFakeTimers();
    const [hasty, patient] = [meetingsOf(2), meetingsOf(2, true)];
    for (const { meetings } of [hasty, patient]) meetings.arrive(1, 'b');
    vi.advanceTimersByTime(60_000);
    for (const { meetings } of [hasty, patient]) meetings.arrive(0, 'a');
    expect(hasty.told).toEqual([
      [1, 'b', 0],
      [0, 'a', 0],
    ]);
    expect(patient.told).toEqual([
      [0, 'ab', 0],
      [1, 'ab', 1],
    ]);
  });
});

describe('processes that share an order', () => {
  const parts = mixedParts(seededRandom(8), 14, { quantity: 14, rotations: 'free', mirror: false });
  const job = jobOf(parts, { spacing: 2, stock: [{ id: 's', length: 900, width: 600 }] });
  const options = { method: 'search', workers: 2, iterations: 2500 };
  const gainOf = (plan) => figuresOf(job, plan).croppedYield / figuresOf(job, quickPlan(job)).croppedYield;

  /** Real processes, whose every meeting is shown to `watch`, or `all` that they are sent. */
  const watched = (watch, all) => (entry, events) => {
    const child = forkNode(entry, events);
    return {
      kill: () => child.kill(),
      send: (message) => ((all || message.kind === 'met') && watch(message, child), child.send(message)),
    };
  };

  it('work on different windows, and make the same plan from the same seed and work', async () => {
    const rounds = [];
    const fork = watched(({ news }) =>
      rounds.push(news.map((each) => JSON.parse(each).results?.map(([window]) => window) ?? [])),
    );
    const refused = [];
    const { plan } = await startNesting(job, options, { fork, onRefused: (reason) => refused.push(reason) }).result;
    expect(rounds.filter(([a, b]) => a.length && b?.length).length).toBeGreaterThan(20);
    expect(rounds.filter((hands) => new Set(hands.flat()).size < hands.flat().length)).toEqual([]);
    expect(refused).toEqual([]);
    expect(gainOf(plan)).toBeGreaterThan(1.03);
    expect((await startNesting(job, options).result).plan).toEqual(plan);
  });

  it('share out the checking of their plans', async () => {
    const checks = [];
    const fork = watched(({ news }) => {
      const hands = news.map((each) => JSON.parse(each));
      if (hands.every((hand) => typeof hand[0] === 'string')) checks.push(hands);
    });
    const { plan } = await startNesting(job, { ...options, iterations: 600 }, { fork }).result;
    const [mine, theirs] = checks.at(-1);
    expect(mine.filter((layout) => theirs.includes(layout))).toEqual([]);
    expect(mine.length + theirs.length).toBe(plan.layouts.length);
  });

  it('leave the first plan to one of them, and sketch every shape once meanwhile', async () => {
    const meetings = [];
    const fork = watched(({ news }) => meetings.push(news.map((each) => JSON.parse(each))));
    await startNesting(job, { ...options, iterations: 100 }, { fork }).result;
    const [checker, other] = meetings[0];
    expect([checker.check.published, other.check]).toEqual([true, undefined]);
    const shapes = [...checker.sketches, ...other.sketches].map(([index]) => index);
    expect(shapes.sort((a, b) => a - b)).toEqual([...parts.keys()]);
    expect(other.sketches.length).toBeGreaterThan(checker.sketches.length);
  });

  it('each check a first plan of very many parts, since they would wait too long for one', async () => {
    const tiles = jobOf([{ id: 'tile', quantity: 7000, outline: rectangle(10, 10) }], {
      stock: [{ id: 's', length: 1005, width: 805 }],
    });
    const checks = [];
    const fork = watched(({ news }) => checks.push(...news.flatMap((each) => JSON.parse(each).check ?? [])));
    const { plan } = await startNesting(tiles, { ...options, iterations: 1 }, { fork }).result;
    expect([checks, plan.unplaced]).toEqual([[], []]);
  });

  it('carry on when the one that was to check the first plan dies before it does', async () => {
    let started = 0;
    const fork = (entry, events) => {
      const child = forkNode(entry, events);
      if (!started++) child.kill();
      return child;
    };
    const { plan, problems } = await startNesting(job, options, { fork }).result;
    expect([problems.length, plan.unplaced, validate(job, plan)]).toEqual([1, [], []]);
    expect(gainOf(plan)).toBeGreaterThan(1.02);
  });

  it('share out the making of many stand-ins', async () => {
    const wheel = (k) =>
      Array.from({ length: 300 }, (_, i) => {
        const [angle, radius] = [(i * Math.PI) / 150, 40 + 3 * k + 5 * Math.cos((i * (k + 2) * Math.PI) / 150)];
        return [radius * Math.cos(angle), radius * Math.sin(angle)];
      });
    const wheels = jobOf(
      Array.from({ length: 8 }, (_, k) => ({ id: `wheel-${k}`, outline: wheel(k) })),
      { spacing: 2, stock: [{ id: 's', length: 300, width: 250 }] },
    );
    const meetings = [];
    const fork = watched(({ news }) => meetings.push(news.map((each) => JSON.parse(each))));
    const brief = { ...options, iterations: 1 };
    const { plan } = await startNesting(wheels, brief, { fork }).result;
    expect(meetings[0].map((hand) => hand.map(([part]) => part))).toEqual([
      [0, 2, 4, 6],
      [1, 3, 5, 7],
    ]);
    expect([validate(wheels, plan), plan.unplaced]).toEqual([[], []]);
  });

  it('carry on when one of them dies', async () => {
    let meetings = 0;
    const fork = watched(({ place }, child) => place === 0 && ++meetings === 4 && child.kill());
    const { plan, problems } = await startNesting(job, options, { fork }).result;
    expect(problems).toEqual([expect.stringContaining('Solver process 1 failed')]);
    expect(validate(job, plan)).toEqual([]);
    expect(gainOf(plan)).toBeGreaterThan(1.02);
  });

  describe('against the clock', () => {
    afterEach(() => vi.unstubAllEnvs());

    /** Runs until `enough` says so of a meeting's news. The board is held open, as the processes hold it. */
    async function until(enough) {
      const [board, refused] = [{}, []];
      const watch = (message, child) => {
        if (message.task?.board) [board.path, board.file] = [message.task.board, openSync(message.task.board)];
        if (message.kind === 'met' && enough(message, child, board)) solving.stop();
      };
      const hooks = { fork: watched(watch, true), onRefused: (reason) => refused.push(reason) };
      const solving = startNesting(job, { method: 'search', workers: 2, seconds: 40 }, hooks);
      const { plan, problems } = await solving.result;
      expect([refused, validate(job, plan), plan.unplaced]).toEqual([[], [], []]);
      return { board, problems };
    }

    it('both post their takings on a board, which leaves no file behind once they have met', async () => {
      const listed = [];
      const { board } = await until((message, child, { path }) => listed.push(existsSync(path)) > 16);
      const bytes = readFileSync(board.file);
      const row = 4 * (parts.length + 1);
      const postedAt = [1, 2].map((rows) => bytes.readInt32LE(rows * row - 4));
      expect([listed.includes(true), Math.min(...postedAt) > 0]).toEqual([false, true]);
    });

    it('leave no board behind if they never meet', async () => {
      let path;
      const fork = watched(({ task }, child) => ((path ??= task.board), child.kill()), true);
      const { result } = startNesting(job, { workers: 2 }, { fork });
      expect(existsSync(path)).toBe(true);
      await expect(result).rejects.toThrow('failed');
      expect(existsSync(path)).toBe(false);
    });

    it('do without a board where there is no folder for temporary files', async () => {
      for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, 'no such folder');
      let meetings = 0;
      expect(await until(() => ++meetings > 16)).toEqual({ board: {}, problems: [] });
    });
  });
});
