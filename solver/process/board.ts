import { openSync, readSync, writeSync } from 'node:fs';
import type { Board } from '../run/team.ts';

/** A failing disk costs some yield at worst, since the next meeting puts right whatever was missed. */
function attempt<Result>(access: () => Result): Result | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}

/**
 * A board in a file that the host has made. Processes share no memory, and a message takes milliseconds where every
 * core is busy; a page of the system's file cache takes microseconds. Undefined if the file cannot be opened.
 */
export function openBoard(path: string, worker: number, workers: number): Board | undefined {
  const file = attempt(() => openSync(path, 'r+'));
  if (file === undefined) return undefined;
  const others = Array.from({ length: workers }, (_, k) => k).filter((k) => k !== worker);
  return {
    write: (row) => void attempt(() => writeSync(file, row, 0, row.byteLength, worker * row.byteLength)),
    read(length) {
      const rows = new Int32Array(workers * length);
      attempt(() => readSync(file, rows, 0, rows.byteLength, 0));
      return others.map((k) => rows.subarray(k * length, (k + 1) * length));
    },
  };
}
