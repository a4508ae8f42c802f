import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { readPage } from '../../host/http/pages.ts';
import { launchBrowser } from '../browser/harness.js';
import { tiles } from '../host/tiles.js';
import { launch } from './launch.js';
import { desk } from './stand-in.js';

const PAGES = fileURLToPath(new URL('../../dist/renderer', import.meta.url));

test('the real page works over the bridge alone: the menu nests, and exports through a native dialog', async () => {
  const bridge = await launch();
  const state = { nesting: { method: 'one-pass', seconds: 5 } };
  await bridge.call('jobs.create', { job: tiles().job, state });
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  // Every request is answered here, with files only: there is no HTTP API behind this page.
  await page.route('**/*', async (route) => {
    const { status, headers, body } = await readPage(PAGES, new URL(route.request().url()).pathname);
    if (status !== 200) errors.push(route.request().url());
    await route.fulfill({ status, headers, body });
  });
  await page.exposeFunction('across', (name, values) => bridge[name](...values));
  await page.addInitScript(() => {
    const across = (name) => [name, (...values) => window.across(name, structuredClone(values))];
    window.offcut = Object.fromEntries(['call', 'pickFiles', 'saveFiles'].map(across));
    window.offcut.listen = (listener) => (window.hear = listener);
  });
  await page.goto('http://window.localhost/');
  await page.getByText('2000 × 1000 mm').first().waitFor();
  bridge.listen((event) => page.evaluate((event) => void window.hear(event), event));

  const items = desk.menu.flatMap(({ submenu = [] }) => submenu);
  const choose = (name) => items.find(({ label }) => label === name).click();
  choose('Nest or stop');
  await page.getByRole('button', { name: 'Mark as cut' }).waitFor();
  const filePath = join(bridge.data, 'chosen.dxf');
  desk.answers.push({ filePath });
  choose('Export…');
  await page.getByText(filePath).waitFor();
  expect(readFileSync(filePath, 'utf8')).toContain('CUT');
  expect(errors).toEqual([]);
});
