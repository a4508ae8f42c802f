import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { scratchFolder, tiles } from '../host/scene.js';
import { launch, quit } from './launch.js';
import { app, desk, nestInPage } from './stand-in.js';

test('the page is isolated and sandboxed, under a policy, and goes nowhere else', async () => {
  await launch();
  const { options, webContents, openHandler, url } = desk.window;
  expect(options.webPreferences).toMatchObject({ contextIsolation: true, sandbox: true, nodeIntegration: false });
  expect(desk.schemes).toMatchObject([{ scheme: url.split(':')[0], privileges: { standard: true, secure: true } }]);
  expect((await desk.fetch(url)).headers.get('content-security-policy')).toContain("default-src 'self'");
  const [preventDefault, allow] = [vi.fn(), vi.fn()];
  webContents.emit('will-navigate', { preventDefault });
  desk.permit(webContents, 'media', allow);
  expect([preventDefault.mock.calls.length, allow.mock.calls, openHandler()]).toEqual([
    1,
    [[false]],
    { action: 'deny' },
  ]);
});

test('the page nests over IPC in a utility process; no other sender is answered', async () => {
  const { call } = await launch();
  expect(await nestInPage(tiles().job)).toMatchObject({ status: 'done', problems: [], outcome: { placed: 2 } });
  const strangers = [null, { url: 'offcut://other/' }, { url: desk.window.url, parent: {} }];
  for (desk.from of [{ sender: {} }, ...strangers.map((senderFrame) => ({ senderFrame }))]) {
    expect(await call('rack.list')).toEqual({ error: 'Offcut answers only its own window.' });
  }
});

test('the menu sends its commands to the page', async () => {
  const { listen } = await launch();
  const heard = vi.fn();
  listen(heard);
  const items = desk.menu.flatMap(({ submenu = [] }) => submenu);
  items.find(({ label }) => label === 'Export…').click();
  expect(heard.mock.calls).toEqual([[{ name: 'menu', data: 'export' }]]);
});

test('the window comes back where it was, or on the screen that is left', async () => {
  const { data } = await launch();
  const bounds = (desk.window.bounds = { x: 500, y: 100, width: 1300, height: 800 });
  desk.window.maximize();
  expect(await quit()).toBe(0);
  expect(readdirSync(data), 'the database is closed').not.toContain('offcut.db-wal');
  await launch(data);
  expect([desk.window.bounds, desk.window.maximized]).toEqual([bounds, true]);
  await quit();
  await launch(data, { workArea: { x: 0, y: 0, width: 1366, height: 728 } });
  expect(desk.window.bounds).toEqual({ x: 66, y: 0, width: 1300, height: 728 });
});

test('a second instance ends, and the first comes forward', async () => {
  const { data } = await launch();
  app.emit('second-instance');
  expect(desk.window.focused).toBe(true);
  await quit();
  await launch(data, { first: false });
  expect([await desk.exited, desk.window]).toEqual([0, undefined]);
});

test('a damaged database is named in a dialog', async () => {
  const data = scratchFolder();
  writeFileSync(join(data, 'offcut.db'), 'this is not a database');
  await launch(data);
  expect([await desk.exited, desk.errors]).toEqual([2, [expect.stringContaining('offcut.db is damaged')]]);
});

test('files go through native dialogs, and an earlier export is replaced only when the planner agrees', async () => {
  const { pickFiles, saveFiles } = await launch();
  const folder = scratchFolder();
  const files = (text, ...names) => names.map((name) => ({ name, base64: btoa(text) }));
  const contents = () => readdirSync(folder).map((name) => `${name} ${readFileSync(join(folder, name))}`);
  const answering = (...answers) => desk.answers.push(...answers);

  answering({ filePath: join(folder, 'note.pdf') }, { canceled: true }, { filePaths: [folder] });
  expect(await saveFiles(files('a', 'report.pdf'))).toEqual({ result: join(folder, 'note.pdf') });
  expect(await saveFiles(files('b', 'report.pdf'))).toEqual({ result: null });
  await saveFiles(files('old', 'layout-1.dxf', 'layout-2.dxf', 'layout-3.dxf'));
  answering({ filePaths: [folder] }, { response: 0 }, { filePaths: [folder] }, { response: 1 });
  expect(await saveFiles(files('new', 'layout-1.dxf', 'layout-2.dxf'))).toEqual({ result: null });
  expect(contents()).toEqual(['layout-1.dxf old', 'layout-2.dxf old', 'layout-3.dxf old', 'note.pdf a']);
  await saveFiles(files('new', 'layout-1.dxf', 'layout-2.dxf'));
  expect(contents()).toEqual(['layout-1.dxf new', 'layout-2.dxf new', 'note.pdf a']);
  expect((await saveFiles(files('x', 'a.dxf', '../b.dxf'))).error).toContain('plain file name');

  answering({ filePaths: [join(folder, 'note.pdf')] });
  expect(await pickFiles(['dxf'], true)).toEqual({ result: [{ name: 'note.pdf', bytes: Uint8Array.of(97) }] });
  expect(desk.asked.at(-1).properties).toContain('multiSelections');
});
