import type { Bridge, HostEvent, Reply } from '../../host/api/index.ts';

/** Present only in the desktop window. */
export const bridge = (globalThis as { offcut?: Bridge }).offcut;

export function unwrap<T>(reply: Reply<T>): T {
  if ('error' in reply) throw new Error(reply.error);
  return reply.result;
}

export const UNREACHABLE = 'Offcut has stopped. Start it again and open the address that it prints.';

/** Browsers finish a request after the page has closed only if it is under 64 KB. */
const KEEPALIVE_LENGTH = 16_000;

function overHttp(): Pick<Bridge, 'call' | 'listen'> & { lost(listener: () => void): void } {
  const token = new URLSearchParams(location.search).get('token') ?? '';
  const events = new EventSource(`/api/events?token=${encodeURIComponent(token)}`);
  // An event sent before the stream is open would be missed.
  const opened = new Promise((resolve) => (events.onopen = events.onerror = resolve));
  return {
    async call(method, input) {
      const body = JSON.stringify(input ?? {});
      await opened;
      try {
        const response = await fetch(`/api/${method}`, {
          method: 'POST',
          headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
          body,
          keepalive: method === 'jobs.save' && body.length < KEEPALIVE_LENGTH,
        });
        return (await response.json()) as Reply;
      } catch {
        return { error: UNREACHABLE };
      }
    },
    listen: (listener) => events.addEventListener('message', ({ data }) => listener(JSON.parse(data) as HostEvent)),
    lost: (listener) => events.addEventListener('error', listener),
  };
}

export const transport = bridge ? { call: bridge.call, listen: bridge.listen, lost: () => {} } : overHttp();
