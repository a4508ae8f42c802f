import { app, dialog, Menu, protocol, session } from 'electron';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { withFile } from '../host/files.ts';
import { openHost } from '../host/host.ts';
import { readPage } from '../host/http/pages.ts';
import { defaultDataFolder } from '../host/store/database.ts';
import { forkUtility } from './fork.ts';
import { carryApi, sendEvent } from './ipc.ts';
import { menuTemplate } from './menu.ts';
import { HOME, openWindow, SCHEME } from './window.ts';

const bundled = (name: string) => fileURLToPath(new URL(name, import.meta.url));

async function run(data: string): Promise<void> {
  const host = await openHost({ data, fork: forkUtility });
  protocol.handle(SCHEME, async ({ url }) => {
    const { status, headers, body } = await readPage(bundled('renderer'), new URL(url).pathname);
    return new Response(body, { status, headers });
  });
  session.defaultSession.setPermissionRequestHandler((_page, _permission, allow) => allow(false));
  // Spell checking would fetch its dictionaries.
  session.defaultSession.setSpellCheckerEnabled(false);

  const window = openWindow(data, bundled('preload.cjs'), bundled('icon.png'));
  carryApi(host, window);
  const menu = menuTemplate((command) => sendEvent(window, { name: 'menu', data: command }));
  Menu.setApplicationMenu(Menu.buildFromTemplate(menu));
  app.on('second-instance', () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void host.close().finally(() => app.exit());
  });
  await window.loadURL(HOME);
}

function refuse(error: unknown): void {
  dialog.showErrorBox('Offcut cannot start', (error as Error).message);
  app.exit(2);
}

function start(): void {
  const { values } = parseArgs({ args: process.argv.slice(1), options: { data: { type: 'string' } }, strict: false });
  const data = typeof values.data === 'string' ? resolve(values.data) : defaultDataFolder();
  // Chromium's caches keep out of the way of the database, and the lock is one for each data folder.
  const profile = join(data, 'chromium');
  withFile(data, 'written', () => mkdirSync(profile, { recursive: true }));
  app.setName('Offcut');
  app.setPath('userData', profile);
  if (!app.requestSingleInstanceLock()) return app.quit();
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, corsEnabled: true } },
  ]);
  // Not awaited: Electron becomes ready only after this module has run to its end.
  app
    .whenReady()
    .then(() => run(data))
    .catch(refuse);
}

try {
  start();
} catch (error) {
  refuse(error);
}
