import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InputError } from '../../cad/model/input-error.ts';
import type { Host } from '../host.ts';
import { readPage } from './pages.ts';
import { send } from './send.ts';

const LARGEST_BODY = 256 * 2 ** 20;

export interface Server {
  /** With the token, ready to open. */
  url: string;
  close(): Promise<void>;
}

async function readBody(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) if ((size += chunk.length) <= LARGEST_BODY) chunks.push(chunk);
  if (size > LARGEST_BODY) throw new InputError('The request is over 256 MB.');
  try {
    return JSON.parse(Buffer.concat(chunks).toString() || '{}');
  } catch {
    throw new InputError('The request is not JSON.');
  }
}

/** Any page in the browser can address 127.0.0.1, also under its own name, so both headers must be ours. */
function isOwn({ headers: { host, origin }, socket }: IncomingMessage): boolean {
  const port = socket.localPort === 80 ? '' : `:${socket.localPort}`;
  return (host === `127.0.0.1${port}` || host === `localhost${port}`) && (!origin || origin === `http://${host}`);
}

function isToken(given: string, token: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}

function streamEvents(host: Host, response: ServerResponse): void {
  response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' }).write(':\n\n');
  const stop = host.listen((event) => {
    // A page that has fallen behind needs only the newest plan, and `nest.done` brings that.
    if (event.name !== 'nest.plan' || !response.writableNeedDrain) response.write(`data: ${JSON.stringify(event)}\n\n`);
  });
  response.on('close', stop);
}

/** Carries the API, and the built renderer in the folder `pages`, on 127.0.0.1. Port 0 is any free one. */
export async function serveHost(host: Host, { port = 0, pages }: { port?: number; pages: string }): Promise<Server> {
  const token = randomBytes(24).toString('base64url');

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!isOwn(request)) return send(response, 403, { error: 'Offcut answers only its own pages.' });
    const { pathname, searchParams } = new URL(request.url ?? '/', 'http://127.0.0.1');
    if (!pathname.startsWith('/api/')) {
      const { status, headers, body } = await readPage(pages, pathname);
      return void response.writeHead(status, headers).end(body);
    }
    // An event stream cannot send headers.
    const events = pathname === '/api/events';
    const given = events ? searchParams.get('token') : request.headers.authorization?.replace(/^Bearer /, '');
    if (!isToken(given ?? '', token)) {
      return send(response, 401, { error: 'Open the whole address that Offcut printed when it last started.' });
    }
    if (events) return streamEvents(host, response);
    if (request.method !== 'POST') return send(response, 405, { error: 'The API takes POST requests.' });
    // A refusal is an answer like any other: a browser would log an error status as a fault of the page.
    send(response, 200, await host.reply(pathname.slice('/api/'.length), await readBody(request)));
  }

  const server = createServer((request, response) => {
    answer(request, response).catch((error: Error) => send(response, 400, { error: error.message }));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${error.code})`;
    throw new InputError(`Port ${port} ${cause}. Choose another with --port.`);
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
