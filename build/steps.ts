import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const inProject = (...path: string[]): string => join(fileURLToPath(new URL('..', import.meta.url)), ...path);

export interface Step {
  name: string;
  /** Files and folders. The step runs when one of them has changed, or `output` is missing. */
  inputs: string[];
  output: string;
  /** Only a package needs it: it runs when named, or with `all`. */
  onRequest?: boolean;
  run(): Promise<unknown>;
}

function filesIn(path: string): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return readdirSync(path).flatMap((name) => filesIn(join(path, name)));
}

function fingerprint(inputs: string[]): string {
  const hash = createHash('sha1');
  for (const file of inputs.flatMap((input) => filesIn(inProject(input)))) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

export async function runIfStale(step: Step): Promise<void> {
  const stamp = inProject('dist/.stamps', step.name);
  const current = fingerprint(['package-lock.json', ...step.inputs]);
  if (existsSync(inProject(step.output)) && existsSync(stamp) && readFileSync(stamp, 'utf8') === current) return;
  const started = Date.now();
  rmSync(stamp, { force: true });
  await step.run();
  mkdirSync(inProject('dist/.stamps'), { recursive: true });
  writeFileSync(stamp, current);
  console.error(`built ${step.name} in ${((Date.now() - started) / 1000).toFixed(1)} s`);
}
