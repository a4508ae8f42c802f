// Installs the dependencies if any is missing. It is plain JavaScript because it runs on the system's Node, before the
// project's own is there.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';

const inProject = (path) => new URL(`../${path}`, import.meta.url);
const manifest = (folder) => JSON.parse(readFileSync(inProject(`${folder}/package.json`), 'utf8'));

const { dependencies, devDependencies } = manifest('.');
const missing = Object.entries({ ...dependencies, ...devDependencies })
  .filter(([name, version]) => {
    const folder = `node_modules/${name}`;
    return !existsSync(inProject(`${folder}/package.json`)) || manifest(folder).version !== version;
  })
  .map(([name]) => name);
// An install without scripts leaves this package empty.
if (!['node', 'node.exe'].some((name) => existsSync(inProject(`node_modules/node/bin/${name}`)))) missing.push('node');

if (missing.length && lstatSync(inProject('node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
  console.error(`node_modules is a link, so it is left alone. It lacks ${missing.join(', ')}.`);
} else if (missing.length) {
  console.error('Installing the dependencies.');
  const command = 'npm ci --include=dev --ignore-scripts=false --no-audit --no-fund --loglevel=error';
  process.exitCode = spawnSync(command, { cwd: inProject(''), shell: true, stdio: 'inherit' }).status ?? 1;
}
