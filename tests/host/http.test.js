import { mkdirSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serveHost } from '../../host/http/server.ts';
import { scratchHost, SHEET } from './scene.js';

async function served() {
  const host = await scratchHost();
  const pages = join(host.data, 'pages');
  mkdirSync(pages);
  writeFileSync(join(pages, 'index.html'), 'the page');
  const server = await serveHost(host, { pages });
  onTestFinished(() => server.close());
  const url = new URL(server.url);
  const token = url.searchParams.get('token');
  const post = (method, body, headers) =>
    fetch(`${url.origin}/api/${method}`, {
      method: 'POST',
      body,
      headers: { authorization: `Bearer ${token}`, ...headers },
    });
  return { host, pages, url, token, post };
}

test('the API and its events are carried on 127.0.0.1', async () => {
  const { url, token, post } = await served();
  expect([url.hostname, token.length]).toEqual(['127.0.0.1', 32]);
  const events = (await fetch(`${url.origin}/api/events?token=${token}`)).body.pipeThrough(new TextDecoderStream());
  const reply = await post('rack.add', JSON.stringify({ stock: SHEET }), { origin: url.origin });
  expect(await reply.json()).toMatchObject({ result: { stock: { id: 'S1' } } });
  let heard = '';
  for await (const text of events) if ((heard += text).includes('}')) break;
  expect(heard).toContain('data: {"name":"rack.changed","data":null}');
  expect(await (await post('rack.add', '{')).json()).toEqual({ error: 'The request is not JSON.' });
});

test('without the token, or under another Host or Origin, nothing is done', async () => {
  const { host, url, post } = await served();
  const add = async (headers) => (await post('rack.add', JSON.stringify({ stock: SHEET }), headers)).status;
  expect(await add({ authorization: '' })).toBe(401);
  expect(await add({ authorization: `Bearer ${'x'.repeat(32)}` })).toBe(401);
  expect(await add({ origin: 'http://elsewhere.test' })).toBe(403);
  expect(await add({ origin: 'null' })).toBe(403);
  expect((await fetch(`${url.origin}/api/events`)).status).toBe(401);
  const renamed = await new Promise((resolve) =>
    get(url, { headers: { host: `elsewhere.test:${url.port}` } }, resolve),
  );
  expect(renamed.resume().statusCode).toBe(403);
  expect(await host.call('rack.list')).toEqual([]);
});

test('pages come with a content security policy, and only from their folder', async () => {
  const { url } = await served();
  const page = await fetch(url);
  expect([await page.text(), page.headers.get('content-security-policy')]).toEqual([
    'the page',
    expect.stringContaining("default-src 'self'"),
  ]);
  for (const path of ['/..%2foffcut.db', '/%zz', '/none.js']) expect((await fetch(url.origin + path)).status).toBe(404);
});

test('a port that is in use is named', async () => {
  const { host, pages, url } = await served();
  await expect(serveHost(host, { pages, port: Number(url.port) })).rejects.toThrow(`Port ${url.port} is in use`);
});
