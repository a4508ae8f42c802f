import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openHost } from '../../host/host.ts';

export * from './tiles.js';

/** A folder that goes when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'offcut-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export async function scratchHost(options = {}) {
  const data = options.data ?? scratchFolder();
  const host = await openHost({ ...options, data });
  onTestFinished(() => host.close());
  return { ...host, data };
}

/** The data of the next event of that name. */
export const nextEvent = (host, name) =>
  new Promise((resolve) => host.listen((event) => event.name === name && resolve(event.data)));
