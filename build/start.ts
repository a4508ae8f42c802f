// `npm start`: the desktop window, or the same application in a browser where there can be no window.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { inProject } from './steps.ts';

const DOWNLOAD_WAIT_MS = 180_000;
const given = process.argv.slice(2);

/** Asking the package for its binary makes it download one the first time. */
function electronBinary(): string | undefined {
  const { stdout, status } = spawnSync(process.execPath, ['-p', 'require("electron")'], {
    cwd: inProject(),
    encoding: 'utf8',
    timeout: DOWNLOAD_WAIT_MS,
  });
  const path = stdout.trim().split('\n').at(-1)!;
  return status === 0 && existsSync(path) ? path : undefined;
}

/** Shows the window until it is closed, or returns why it cannot. */
function showWindow(): string | undefined {
  if (given.some((flag) => flag.startsWith('--port'))) return 'A port is given';
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    return 'There is no display for the Electron window';
  }
  if (!existsSync(inProject('node_modules/electron/path.txt'))) console.error("Looking for Electron's binary.");
  const binary = electronBinary();
  if (!binary) return 'Electron has no binary here';
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const { status, signal, error } = spawnSync(binary, [inProject('dist/electron.js'), ...given], {
    stdio: 'inherit',
    env,
  });
  // With status 2 the window has said what is wrong with the data folder, which a browser would not mend.
  if (status === 0 || status === 2 || signal === 'SIGINT' || signal === 'SIGTERM') process.exit(status ?? 0);
  return `Electron could not run (${error?.message ?? signal ?? `status ${status}`})`;
}

console.error(`${showWindow()}: Offcut runs in your browser instead.`);
process.argv.splice(2, 0, 'serve', '--open');
await import(new URL('../dist/cli.js', import.meta.url).href);
