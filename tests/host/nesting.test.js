import { expect, test } from 'vitest';
import { validate } from '../../cad/validate/validate.ts';
import { forkNode } from '../../host/solvers/fork.ts';
import { nextEvent, points, scratchHost, tiles } from './scene.js';

/** Triangles, for which no plan is known to be the best: a run goes on until it is stopped. */
async function endless(options) {
  const host = await scratchHost(options);
  const { job } = tiles({ sheets: 8 });
  job.parts[0] = { ...job.parts[0], rotations: 'free', outline: points(0, 0, 310, 20, 90, 100, 70, 270) };
  const { id: jobId } = await host.call('jobs.create', { job });
  return { host, job, jobId, order: { jobId, job, method: 'search', seconds: 600, workers: 1 } };
}

test('a run streams its plans, and Stop keeps the best with the job', async () => {
  const { host, job, jobId, order } = await endless();
  const [first, done] = [nextEvent(host, 'nest.plan'), nextEvent(host, 'nest.done')];
  const { runId } = await host.call('nest.start', order);
  expect(await host.call('runs.list', { jobId })).toMatchObject([{ id: runId, status: 'running' }]);
  const afterAKill = await scratchHost({ data: host.data });
  expect(await afterAKill.call('runs.list', { jobId })).toMatchObject([{ status: 'interrupted' }]);
  expect(validate(job, (await first).plan)).toEqual([]);

  await host.call('nest.stop', { jobId });
  const { run } = await done;
  expect(run).toMatchObject({ id: runId, outcome: { placed: 16 }, problems: [] });
  expect(await host.call('runs.open', { id: runId })).toEqual(run);
  expect((await host.call('jobs.open', { id: jobId })).plan).toEqual(run.plan);
});

test('a new run stops the one that its job had, and a Stop that comes meanwhile is not lost', async () => {
  const { host, jobId, order } = await endless();
  await host.call('nest.start', order);
  const second = host.call('nest.start', order);
  await host.call('nest.stop', { jobId });
  await second;
  await nextEvent(host, 'nest.done');
  expect(await host.call('runs.list', { jobId })).toMatchObject([{ status: 'stopped' }, { status: 'stopped' }]);
});

test('a solver that dies is reported, and its best plan kept', async () => {
  const fork = (entry, events) => {
    const child = forkNode(entry, {
      exit: events.exit,
      message: (message) => message.kind === 'plan' && (events.message(message), child.kill()),
    });
    return child;
  };
  const { host, order } = await endless({ fork });
  const [problem, done] = [nextEvent(host, 'nest.problem'), nextEvent(host, 'nest.done')];
  await host.call('nest.start', order);
  const { message } = await problem;
  expect(message).toMatch(/failed.*best plan is kept/);
  expect((await done).run).toMatchObject({ problems: [message], outcome: { placed: 16 } });
});

test("tightening improves the plan given, and leaves the planner's later edit alone", async () => {
  const host = await scratchHost();
  const { job, plan } = tiles();
  for (const placement of plan.layouts[0].placements) placement.x = 300;
  const { id } = await host.call('jobs.create', { job, plan });
  const done = nextEvent(host, 'nest.done');
  await host.call('nest.start', { jobId: id, job, start: plan, tighten: true });
  await host.call('jobs.save', { id, plan: null });
  const { run } = await done;
  expect(run).toMatchObject({ method: 'tighten', status: 'done' });
  expect(Math.max(...run.plan.layouts[0].placements.map(({ x }) => x))).toBeLessThan(11);
  expect((await host.call('jobs.open', { id })).plan).toBeNull();
});

test('a job that makes no sense is refused before any run is recorded', async () => {
  const { host, job, jobId } = await endless();
  await expect(host.call('nest.start', { jobId, job: { ...job, goal: 'strip' } })).rejects.toThrow('needs a roll');
  expect(await host.call('runs.list', { jobId })).toEqual([]);
});
