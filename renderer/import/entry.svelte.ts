import { fileName, quantityInName } from '../../cad/import/file-names.ts';
import { applyFix, blockingProblems } from '../../cad/import/fixes.ts';
import type { Drawing, Fix, ImportOptions } from '../../cad/import/types.ts';
import type { Part } from '../../cad/model/job.ts';
import { messageOf } from '../controls/toasts.svelte.ts';
import { inWorker } from '../worker/index.ts';

/** One drawing under review. Each choice of the planner's reads it again. */
export class Entry {
  readonly file: File;
  readonly name: string;
  /** The quantity that its name seems to give. */
  readonly offered: number | undefined;
  drawing = $state.raw<Drawing>();
  error = $state<string>();
  reading = $state(true);
  /** Undefined until the planner types one. */
  quantity = $state<number>();
  /** The parts that the planner has unticked. */
  unwanted = $state.raw<Part[]>([]);
  /** Every set of options so far; the last is in force. */
  #choices = $state.raw<ImportOptions[]>([{}]);
  #pending = new AbortController();

  readonly options = $derived(this.#choices[this.#choices.length - 1]);
  readonly changed = $derived(this.#choices.length > 1);
  readonly blocked = $derived(!this.drawing?.parts.length || blockingProblems(this.drawing).length > 0);
  readonly warnings = $derived(this.drawing?.problems.filter(({ severity }) => severity === 'warning').length ?? 0);
  readonly parts = $derived(this.blocked ? [] : this.drawing!.parts.filter((part) => !this.unwanted.includes(part)));

  constructor(file: File) {
    this.file = file;
    this.name = fileName(file.name);
    this.offered = quantityInName(file.name);
    void this.#read();
  }

  choose(options: Fix['options']): void {
    this.#choices = [...this.#choices, applyFix(this.options, { label: '', options })];
    void this.#read();
  }

  undo(): void {
    if (!this.changed) return;
    this.#choices = this.#choices.slice(0, -1);
    void this.#read();
  }

  cancel(): void {
    this.#pending.abort();
  }

  async #read(): Promise<void> {
    this.cancel();
    const { signal } = (this.#pending = new AbortController());
    this.reading = true;
    const [drawing, error] = await inWorker('drawing', [this.file, this.options], signal).then(
      (found) => [found, undefined] as const,
      (failure) => [undefined, messageOf(failure)] as const,
    );
    if (signal.aborted) return;
    [this.drawing, this.error, this.unwanted, this.reading] = [drawing, error, [], false];
  }
}
