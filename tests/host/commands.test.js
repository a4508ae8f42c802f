import { spawn, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { once } from 'node:events';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { cutTiles, scratchFolder, scratchHost, tiles } from './scene.js';

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const offcut = (...words) => spawnSync(process.execPath, [inProject('dist/cli.js'), ...words], { encoding: 'utf8' });

test('history lists jobs, and writes one out', async () => {
  const host = await scratchHost();
  await cutTiles(host, { name: 'Gate' });
  const { job, plan } = tiles({ name: 'Fence' });
  plan.layouts[0].placements[1].y = 20;
  await host.call('jobs.create', { job, plan });
  const history = (...words) => offcut('history', ...words, '--data', host.data);
  expect(history().stdout).toMatch(/^ID.*\n2 .* Fence .*\n1 .* Gate +Mild steel 3 mm +1 sheet, 16.0 %, cut\n$/);

  const out = scratchFolder();
  expect(history('show', '1', '--out', out).status).toBe(0);
  expect(readdirSync(out)).toEqual(['job.json', 'layout-1.dxf', 'layout-1.svg', 'plan.json']);
  expect(JSON.parse(readFileSync(join(out, 'plan.json')))).toEqual(tiles().plan);
  expect((await host.call('jobs.last')).id, 'looking does not change the open job').toBe(2);

  expect(history('show', '2', '--out', out)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('another job'),
  });
  expect(history('show', '2', '--out', out, '--force')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('cannot be cut'),
  });
  expect(readdirSync(out), "no layout of the other job's is left to be cut").toEqual(['job.json']);
  expect(history('show', '9')).toMatchObject({ status: 2, stderr: 'offcut: There is no job 9 in the history.\n' });
});

test('serve refuses a damaged database with one message', () => {
  const data = scratchFolder();
  writeFileSync(join(data, 'offcut.db'), 'this is not a database');
  expect(offcut('serve', '--data', data)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^offcut: .*damaged.*\n$/),
  });
});

test('npm start says that Electron has no binary, and serves', async () => {
  const data = scratchFolder();
  // The override makes the package look in that folder instead of fetching. No browser is on an empty PATH.
  const env = { ...process.env, ELECTRON_OVERRIDE_DIST_PATH: data, DISPLAY: ':none', PATH: '' };
  const child = spawn(process.execPath, [inProject('build/start.ts'), '--data', data], { env });
  onTestFinished(async () => void (child.kill() && (await once(child, 'exit'))));
  let said = '';
  child.stderr.on('data', (text) => (said += text));
  const [address] = await once(child.stdout, 'data');
  expect(await (await fetch(String(address).trim())).text()).toContain('<title>Offcut');
  expect(said).toContain('Electron has no binary here: Offcut runs in your browser instead.');
});
