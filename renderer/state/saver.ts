import { call, type JobDocument } from '../api/index.ts';
import { toastError } from '../controls/toasts.svelte.ts';

const DELAY_MS = 250;
const RETRY_MS = 5000;

/** Keeps one job's entry in the history up to date, one request at a time. */
export class Saver {
  #id: number | undefined;
  #saved: JobDocument | undefined;
  #latest: JobDocument | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  readonly #created: (id: number) => void;

  constructor(created: (id: number) => void, saved?: JobDocument & { id: number }) {
    this.#created = created;
    this.#id = saved?.id;
    this.#saved = saved;
  }

  saveSoon(document: JobDocument, delay = DELAY_MS): void {
    this.#latest = document;
    this.#timer ??= setTimeout(() => this.flush(), delay);
  }

  /** Saves at once what is waiting, and tries again later if that fails. */
  flush(): void {
    if (this.#timer === undefined) return;
    this.save(this.#latest!).catch((error) => {
      toastError(`Your last change is not saved. ${error.message}`);
      if (this.#latest) this.saveSoon(this.#latest, RETRY_MS);
    });
  }

  /** Forgets what is waiting. */
  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = this.#latest = undefined;
  }

  save(document: JobDocument): Promise<number> {
    this.cancel();
    this.#latest = document;
    const sent = this.#queue.then(() => this.#send(document));
    this.#queue = sent.catch(() => {});
    return sent;
  }

  async #send(document: JobDocument): Promise<number> {
    if (this.#id === undefined) {
      this.#id = (await call('jobs.create', document)).id;
      this.#created(this.#id);
    } else {
      const changed = (['job', 'plan', 'state'] as const).filter((key) => document[key] !== this.#saved?.[key]);
      const changes = Object.fromEntries(changed.map((key) => [key, document[key]]));
      if (changed.length) await call('jobs.save', { id: this.#id, ...changes });
    }
    this.#saved = document;
    return this.#id;
  }
}
