import {
  findListedFile,
  groupParts,
  isPartsListName,
  type ListRow,
  type PartGroup,
  type PartsList,
} from '../../cad/import/index.ts';
import { messageOf } from '../controls/toasts.svelte.ts';
import { Entry } from './entry.svelte.ts';
import { inWorker } from '../worker/index.ts';

export interface ListEntry extends PartsList {
  error?: string;
}

/** Drawings and parts lists on their way into a job. */
class Review {
  entries = $state.raw<Entry[]>([]);
  lists = $state.raw<ListEntry[]>([]);
  #chosen = $state.raw<Entry | ListEntry>();
  #listsPending = $state(0);

  readonly open = $derived(this.entries.length + this.lists.length > 0);
  readonly reading = $derived(this.#listsPending > 0 || this.entries.some((entry) => entry.reading));
  readonly rows = $derived(this.lists.flatMap((list) => list.rows));
  readonly #byPath = $derived(Object.fromEntries(this.entries.map((entry) => [entry.file.name, entry])));
  /** The drawing that each row names, in the order of `rows`. */
  readonly #listed = $derived(this.rows.map((row) => this.entryFor(row.file)));
  readonly missing = $derived(this.rows.filter((row, i) => row.file && !this.#listed[i]));
  /** The drawings that are wanted, but cannot be nested as they are. */
  readonly held = $derived(
    this.entries.filter((entry) => !entry.reading && entry.blocked && this.quantityOf(entry) > 0),
  );
  /** Until the planner picks one, the first that needs a look. */
  readonly shown = $derived(
    this.#chosen ?? this.held[0] ?? this.lists[0] ?? this.entries.find((entry) => entry.warnings) ?? this.entries[0],
  );

  /** The parts of the drawings that no list names. */
  readonly loose = $derived<PartGroup>({
    parts: this.entries
      .filter((entry) => !this.isListed(entry) && this.quantityOf(entry) > 0)
      .flatMap((entry) => entry.parts.map((part) => ({ ...part, quantity: this.quantityOf(entry) }))),
  });
  /** All that would be added now: a group for each material and thickness in the lists, and the loose parts. */
  readonly groups = $derived.by(() => {
    // First: Svelte loses track of a derived value that is read here just before `loose` stops reading it.
    const { loose } = this;
    const listed = this.rows.filter((row, i) => !row.file || this.#listed[i]?.parts.length);
    const groups = listed.length ? groupParts(listed, (file) => this.entryFor(file)!.parts) : [];
    return [...groups, loose].filter(({ parts }) => parts.length);
  });

  entryFor(file: ListRow['file']): Entry | undefined {
    const path = file && findListedFile(file, Object.keys(this.#byPath));
    return path ? this.#byPath[path] : undefined;
  }

  isListed(entry: Entry): boolean {
    return this.#listed.includes(entry);
  }

  /** Beside a parts list, a drawing that it does not name is not wanted unless the planner says so. */
  quantityOf(entry: Entry): number {
    if (!this.isListed(entry)) return entry.quantity ?? (this.rows.length ? 0 : 1);
    return this.rows.reduce((sum, row, i) => sum + (this.#listed[i] === entry ? row.quantity : 0), 0);
  }

  show(item: Entry | ListEntry): void {
    this.#chosen = item;
  }

  /** A file that is already under review gives way to its new version. */
  async add(files: File[]): Promise<void> {
    const names = files.map(({ name }) => name);
    const lists = files.filter(({ name }) => isPartsListName(name));
    this.#listsPending++;
    const readLists = lists.map((file) =>
      inWorker('list', [file]).catch((error): ListEntry => ({
        name: file.name,
        rows: [],
        notes: [],
        error: messageOf(error),
      })),
    );
    const drawings = files.filter((file) => !lists.includes(file)).map((file) => new Entry(file));
    this.entries = [...this.entries.filter(({ file }) => !names.includes(file.name)), ...drawings];
    this.#chosen = undefined;
    const fresh = await Promise.all(readLists);
    this.lists = [...this.lists.filter((list) => !fresh.some(({ name }) => name === list.name)), ...fresh];
    this.#listsPending--;
  }

  close(): void {
    for (const entry of this.entries) entry.cancel();
    [this.entries, this.lists, this.#chosen] = [[], [], undefined];
  }
}

export const review = new Review();
