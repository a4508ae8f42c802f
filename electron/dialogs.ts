import { dialog, type BrowserWindow } from 'electron';
import { basename, extname } from 'node:path';
import { z } from 'zod';
import { parseWith } from '../cad/model/schema.ts';
import { listFolder, readBytes, writeFiles, writeWhole, type FileToWrite } from '../host/files.ts';

const extensionsSchema = z.array(z.string().regex(/^[\w.]+$/));
const filesSchema = z
  .array(z.object({ name: z.string().regex(/^[^./\\:][^/\\:]*$/, 'must be a plain file name'), base64: z.string() }))
  .min(1);

export async function pickFiles(window: BrowserWindow, extensions: unknown, multiple: unknown) {
  const { filePaths } = await dialog.showOpenDialog(window, {
    properties: multiple ? ['openFile', 'multiSelections'] : ['openFile'],
    filters: [
      // Some systems match an extension's case.
      { name: 'Readable files', extensions: parseWith(extensionsSchema, extensions, 'Open').flatMap(bothCases) },
      { name: 'All files', extensions: ['*'] },
    ],
  });
  return filePaths.map((path) => ({ name: basename(path), bytes: new Uint8Array(readBytes(path)) }));
}

const bothCases = (extension: string) => [extension, extension.toUpperCase()];

async function saveOne(window: BrowserWindow, { name, content }: FileToWrite): Promise<string | null> {
  const extension = extname(name).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: name,
    filters: [{ name: `${extension.toUpperCase()} file`, extensions: [extension] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled) return null;
  writeWhole(filePath, content);
  return filePath;
}

/** layout-2.dxf and layout-7.dxf are of one series. */
const seriesOf = (name: string) => name.toLowerCase().replace(/\d+/g, '#');

async function saveMany(window: BrowserWindow, files: FileToWrite[]): Promise<string | null> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title: `Choose a folder for ${files.length} files`,
    buttonLabel: 'Save here',
    properties: ['openDirectory', 'createDirectory'],
  });
  const [folder] = filePaths;
  if (!folder) return null;
  // An earlier job's last layout, left among this one's, would be cut with them.
  const series = new Set(files.map(({ name }) => seriesOf(name)));
  const earlier = listFolder(folder).filter((name) => series.has(seriesOf(name)));
  if (earlier.length) {
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: 'This folder holds an earlier export. Replace it?',
      detail: `These files will be replaced or removed: ${earlier.join(', ')}`,
      buttons: ['Cancel', 'Replace'],
      defaultId: 0,
      cancelId: 0,
    });
    if (response !== 1) return null;
  }
  const written = new Set(files.map(({ name }) => name.toLowerCase()));
  writeFiles(folder, files, (name) => earlier.includes(name) && !written.has(name.toLowerCase()));
  return folder;
}

/** Resolves to where the files went, or to null if the planner cancelled. */
export function saveFiles(window: BrowserWindow, given: unknown): Promise<string | null> {
  const files = parseWith(filesSchema, given, 'Save').map(({ name, base64 }) => ({
    name,
    content: Buffer.from(base64, 'base64'),
  }));
  return files.length === 1 ? saveOne(window, files[0]) : saveMany(window, files);
}
