// Reads files off the main thread.
import * as importer from '../../cad/import/index.ts';
import type { ImportOptions } from '../../cad/import/index.ts';

const { importDrawing, readJobFile, readPartsList } = importer;

const readers = {
  drawing: importDrawing,
  list: readPartsList,
  job: readJobFile,
};

export type Readers = typeof readers;

export interface Request {
  reader: keyof Readers;
  file: File;
  options?: ImportOptions;
}

addEventListener('message', async ({ data: { reader, file, options } }: MessageEvent<Request>) => {
  try {
    postMessage({ result: readers[reader](file.name, new Uint8Array(await file.arrayBuffer()), options) });
  } catch (error) {
    const { name, message } = error as Error;
    postMessage({ error: name === 'InputError' ? message : `${file.name}: it could not be read (${message})` });
  }
});
