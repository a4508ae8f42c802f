// Kills a host at random moments while it saves jobs, marks them as cut and undoes that, and checks what it left.
import Sqlite from 'better-sqlite3';
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { openHost } from '../../host/host.ts';
import { SHEET } from './tiles.js';

const PLANNER = fileURLToPath(new URL('busy-planner.js', import.meta.url));
const SHEETS = 100_000;

/** Every piece on the rack, and every piece that has left it, is accounted for by a cut. */
async function checkRack(host) {
  const { jobs } = await host.call('jobs.search', { limit: 10_000 });
  const expected = new Map([['S1', SHEETS]]);
  const add = (id, count) => expected.set(id, (expected.get(id) ?? 0) + count);
  for (const { id, name } of jobs) {
    const { job, plan, state, cut } = await host.call('jobs.open', { id, peek: true });
    assert.equal(name, job.name, 'the list and the job agree');
    assert.equal(job.name, `Edit ${state.edit}`, 'a save is whole');
    if (!cut) continue;
    const [{ stock, count }] = plan.layouts;
    assert.deepEqual([cut.taken.length, cut.taken[0].stock, cut.taken[0].count], [1, stock, count]);
    if (stock === 'S1') assert.equal(cut.remnants[0].stock.quantity, count);
    add(stock, -count);
    for (const remnant of cut.remnants) add(remnant.stock.id, remnant.stock.quantity);
  }
  const held = (await host.call('rack.list')).map(({ stock }) => [stock.id, stock.quantity]);
  assert.deepEqual(new Map(held), new Map([...expected].filter(([, count]) => count)), 'the rack adds up');
  return jobs.filter((job) => job.cutAt).length;
}

/** The last thing that the planner was told had been done is still done, unless it had gone on to undo it. */
async function checkNothingLost(host, lines) {
  const [step, id, edit] = lines
    .findLast((line) => line.startsWith('did '))
    .slice(4)
    .split(' ');
  const { state, cut } = await host.call('jobs.open', { id: Number(id), peek: true });
  assert.ok(state.edit >= Number(edit), `edit ${edit} of job ${id} is lost`);
  if (step === 'cut' && lines.at(-1) !== 'will undo') assert.ok(cut, `the cut of job ${id} is lost`);
  if (step === 'undo') assert.equal(cut, null);
}

export async function killDuringWork(data, kills) {
  const first = await openHost({ data });
  await first.call('rack.add', { stock: { ...SHEET, quantity: SHEETS } });
  await first.close();
  const tally = { kills: 0, cuts: 0, during: {} };

  for (; tally.kills < kills; tally.kills++) {
    const planner = spawn(process.execPath, [PLANNER, data], { stdio: ['pipe', 'pipe', 'inherit'] });
    const closed = once(planner, 'close');
    let said = '';
    const cutOnce = new Promise((resolve) =>
      planner.stdout.on('data', (text) => (said += text).includes('did cut') && resolve()),
    );
    await Promise.race([cutOnce, closed]);
    await wait(Math.random() * 60);
    assert.ok(planner.kill('SIGKILL'), 'the planner was still at work');
    await closed;

    const lines = said.trim().split('\n');
    const step = lines.at(-1).startsWith('will ') ? lines.at(-1).slice(5) : 'between';
    tally.during[step] = (tally.during[step] ?? 0) + 1;
    const host = await openHost({ data });
    const db = new Sqlite(join(data, 'offcut.db'));
    assert.equal(db.pragma('integrity_check', { simple: true }), 'ok');
    assert.deepEqual(db.pragma('foreign_key_check'), []);
    db.close();
    await checkNothingLost(host, lines);
    tally.cuts = await checkRack(host);
    await host.close();
  }
  return tally;
}
