import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import type { Reply } from '../api/index.ts';

const CHUNK = 2 ** 20;

/** A reply's JSON, with each file's contents in pieces: a crowded sheet's drawing is too large to copy twice more. */
function* piecesOf(reply: Reply): Generator<string> {
  const marker = randomUUID();
  const contents: string[] = [];
  const setAside = (key: string, value: unknown) => {
    const isFile = key === 'base64' && typeof value === 'string' && !/[^A-Za-z0-9+/=]/.test(value);
    return isFile && contents.push(value) ? marker : value;
  };
  const hasFiles = 'result' in reply && Object.hasOwn(Object(reply.result), 'files');
  for (const [i, text] of JSON.stringify(reply, hasFiles ? setAside : undefined)
    .split(marker)
    .entries()) {
    yield text;
    for (let at = 0; at < (contents[i]?.length ?? 0); at += CHUNK) yield contents[i].slice(at, at + CHUNK);
  }
}

export function send(response: ServerResponse, status: number, reply: Reply): void {
  response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' });
  Readable.from(piecesOf(reply), { highWaterMark: 1 }).pipe(response);
}
