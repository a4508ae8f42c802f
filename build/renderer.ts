import { svelte } from '@sveltejs/vite-plugin-svelte';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

const inProject = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Bundles the application into dist/renderer. Nothing is inlined: the content security policy would refuse it. */
export async function buildRenderer(): Promise<void> {
  await build({
    configFile: false,
    root: inProject('renderer'),
    base: './',
    logLevel: 'warn',
    plugins: [svelte()],
    worker: { format: 'es' },
    build: {
      outDir: inProject('dist/renderer'),
      emptyOutDir: true,
      target: 'es2023',
      assetsInlineLimit: 0,
      modulePreload: false,
      reportCompressedSize: false,
      chunkSizeWarningLimit: 2000,
      rolldownOptions: { checks: { pluginTimings: false } },
    },
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await buildRenderer();
