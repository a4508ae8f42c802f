// The file through which a run's processes share the pool. It holds counts of parts, and nothing else of the job.
import { randomUUID } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The path of a new, empty board. Undefined if there is no room for one: the processes then deal the pool out. */
export function makeBoard(): string | undefined {
  const path = join(tmpdir(), `offcut-board-${randomUUID()}`);
  try {
    writeFileSync(path, '', { flag: 'wx', mode: 0o600 });
    return path;
  } catch {
    return undefined;
  }
}

/** Whoever has it open can go on using it. */
export function removeBoard(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // A virus scanner may hold it. A few bytes left among the temporary files are no reason to fail a run.
  }
}
