import type { Command } from 'commander';
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { InputError } from '../cad/model/input-error.ts';
import { warn } from './summary.ts';
import { wholeNumber } from './values.ts';

const PAGES = fileURLToPath(
  new URL(import.meta.url.endsWith('.ts') ? '../dist/renderer' : 'renderer', import.meta.url),
);

function openBrowser(url: string): void {
  const { platform, env } = process;
  if (platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY) return;
  const [command, ...words] =
    platform === 'win32' ? ['rundll32', 'url.dll,FileProtocolHandler'] : [platform === 'darwin' ? 'open' : 'xdg-open'];
  spawn(command, [...words, url], { stdio: 'ignore', detached: true })
    .on('error', () => warn('No browser could be started.'))
    .unref();
}

async function serve({ port, data, open }: { port?: number; data?: string; open?: boolean }): Promise<void> {
  if (!existsSync(PAGES)) throw new InputError(`${PAGES} is missing: run "npm run build" first`);
  const [{ openHost }, { serveHost }] = await Promise.all([
    import('../host/host.ts'),
    import('../host/http/server.ts'),
  ]);
  const host = await openHost({ data });
  try {
    const server = await serveHost(host, { port, pages: PAGES });
    const interrupted = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
    console.log(server.url);
    warn('Offcut is running at that address, for this computer only. Ctrl-C ends it.');
    if (open) openBrowser(server.url);
    await interrupted;
    await server.close();
  } finally {
    await host.close();
  }
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('run the application in a browser, on 127.0.0.1, and print its address')
    .option('--port <n>', 'the port (default: any free one)', wholeNumber(0, 65535))
    .option('--data <dir>', "the folder of the history and the rack (default: the user's data folder)")
    .option('--open', 'open the address in the default browser')
    .action(serve);
}
