import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { validate } from '../../cad/validate/validate.ts';
import { defaultWorkers, forkNode } from '../../host/solvers/fork.ts';
import { startNesting } from '../../host/solvers/index.ts';
import { Standby } from '../../host/solvers/standby.ts';
import { jobOf, rectangle } from '../support/plans.js';

const job = jobOf([{ id: 'a', quantity: 3, outline: rectangle(30, 20) }]);

/** Real processes, each with a note of whether it has ended. */
function standing() {
  const started = [];
  const standby = new Standby((entry, events) => {
    const exit = (how) => ((child.ended = true), events.exit(how));
    const child = { ...forkNode(entry, { ...events, exit }), ended: false };
    started.push(child);
    return child;
  });
  onTestFinished(() => standby.keep(0));
  const nest = (workers) => startNesting(job, { workers, iterations: 20 }, { fork: standby.fork }).result;
  return { standby, started, nest };
}

describe('solvers on standby', () => {
  it('do the run, with as many more as it needs', async () => {
    const { standby, started, nest } = standing();
    standby.keep(1);
    expect(started).toHaveLength(1);
    const { plan, problems } = await nest(2);
    expect([started.length, problems, plan.unplaced, validate(job, plan)]).toEqual([2, [], [], []]);
  });

  it('are no more than one a core, and end when they are not wanted', async () => {
    const { standby, started } = standing();
    standby.keep(256);
    expect(started).toHaveLength(defaultWorkers());
    standby.keep(0);
    await vi.waitFor(() => expect(started.filter(({ ended }) => !ended)).toEqual([]), 30_000);
  });

  it('are replaced if they die while they wait', async () => {
    const { standby, started, nest } = standing();
    standby.keep(1);
    started[0].kill();
    await vi.waitFor(() => expect(started[0].ended).toBe(true), 30_000);
    const { plan, problems } = await nest(1);
    expect([started.length, problems, plan.unplaced]).toEqual([2, [], []]);
  });
});
