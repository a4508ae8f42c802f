import { build } from 'esbuild';
import { copyFileSync } from 'node:fs';
import { NODE_BUNDLE } from './bundle.ts';
import { inProject } from './steps.ts';

export async function buildElectron(): Promise<void> {
  await build({ ...NODE_BUNDLE, entryPoints: { electron: 'electron/main.ts' } });
  // A sandboxed preload script is one CommonJS file, and may require nothing but Electron.
  await build({
    ...NODE_BUNDLE,
    entryPoints: { preload: 'electron/preload.ts' },
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    banner: {},
  });
  copyFileSync(inProject('resources/icons/icon.png'), inProject('dist/icon.png'));
}
