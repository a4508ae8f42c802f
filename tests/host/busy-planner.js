// Works on the data folder it is given until it is killed, saying what it will do and what it has done.
import { writeSync } from 'node:fs';
import { openHost } from '../../host/host.ts';
import { tiles } from './tiles.js';

const host = await openHost({ data: process.argv[2] });
const say = (line) => writeSync(1, `${line}\n`);
const chance = (share) => Math.random() < share;

for (;;) {
  const rack = (await host.call('rack.list')).map(({ stock }) => stock);
  const roomy = rack.find(({ outline }) => outline?.some(([x]) => x >= 420));
  const stock = roomy && chance(0.7) ? roomy : rack.at(-1);
  const sheets = Math.min(stock.quantity, chance(0.5) ? 1 : 2);
  // The padding spreads a save over several pages.
  const edition = (edit) => ({
    ...tiles({ name: `Edit ${edit}`, stock, sheets }),
    state: { edit, padding: 'x'.repeat(9000) },
  });

  say('will save');
  const { id } = await host.call('jobs.create', edition(0));
  say(`did save ${id} 0`);
  say('will save');
  await host.call('jobs.save', { id, ...edition(1) });
  say(`did save ${id} 1`);
  say('will cut');
  await host.call('rack.markCut', { jobId: id, ...edition(1) });
  say(`did cut ${id} 1`);
  if (chance(0.6)) continue;
  say('will undo');
  await host.call('rack.undoCut', { jobId: id });
  say(`did undo ${id} 1`);
}
