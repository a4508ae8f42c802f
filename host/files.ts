import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../cad/model/input-error.ts';

export interface FileToWrite {
  name: string;
  content: string | Uint8Array;
}

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is too large for the disk',
  EROFS: 'the disk is read-only',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EISDIR: 'it is a folder, not a file',
  ENOTDIR: 'a file stands where a folder should be',
  EEXIST: 'a file stands where a folder should be',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'its links run in a circle',
  EIO: 'the disk reports a fault',
};

/** Does something to a file, and turns the system's refusal into a plain message that names it. */
export function withFile<T>(path: string, verb: 'read' | 'written', action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!code || !syscall) throw error;
    throw new InputError(`${path} cannot be ${verb}: ${CAUSES[code] ?? `the system says ${code}`}`, { cause: error });
  }
}

const MOST_BYTES = 256 * 2 ** 20;

export function readBytes(path: string): Uint8Array {
  return withFile(path, 'read', () => {
    if (fs.statSync(path).size > MOST_BYTES) throw new InputError(`${path} is over the limit of 256 MB for a file`);
    return fs.readFileSync(path);
  });
}

const draftOf = (path: string) => join(dirname(path), `.${basename(path)}.${randomBytes(4).toString('hex')}.part`);

function writeDraft(draft: string, path: string, content: FileToWrite['content']): void {
  if (fs.statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(`${path} cannot be written: ${CAUSES.EISDIR}`);
  }
  fs.writeFileSync(draft, content, { flag: 'wx', flush: true });
}

/** Makes the folder and proves that it takes a file, so that a long run does not end in a refusal. */
export function prepareFolder(folder: string): void {
  withFile(folder, 'written', () => {
    fs.mkdirSync(folder, { recursive: true });
    const probe = draftOf(join(folder, 'probe'));
    fs.writeFileSync(probe, '', { flag: 'wx' });
    fs.rmSync(probe);
  });
}

/**
 * Writes files into a folder, each whole or not at all. None replaces its namesake until all are on the disk, so a
 * full disk leaves the folder as it was. Then the other files whose names are `stale` go.
 */
export function writeFiles(folder: string, files: readonly FileToWrite[], stale?: (name: string) => boolean): void {
  withFile(folder, 'written', () => fs.mkdirSync(folder, { recursive: true }));
  const paths = files.map(({ name }) => join(folder, name));
  const drafts = paths.map(draftOf);
  try {
    paths.forEach((path, i) => withFile(path, 'written', () => writeDraft(drafts[i], path, files[i].content)));
    paths.forEach((path, i) => withFile(path, 'written', () => fs.renameSync(drafts[i], path)));
  } finally {
    for (const draft of drafts) if (fs.existsSync(draft)) fs.rmSync(draft);
  }
  const written = new Set(files.map(({ name }) => name));
  for (const name of stale ? listFolder(folder) : []) {
    if (written.has(name) || !stale?.(name)) continue;
    withFile(join(folder, name), 'written', () => fs.unlinkSync(join(folder, name)));
  }
}

export function writeWhole(path: string, content: FileToWrite['content']): void {
  writeFiles(dirname(path), [{ name: basename(path), content }]);
}

/** The names in a folder; none if there is no such folder. */
export function listFolder(folder: string): string[] {
  return fs.existsSync(folder) ? withFile(folder, 'read', () => fs.readdirSync(folder)) : [];
}
