import { cutterFor } from '../../cad/toolpath/cutter.ts';
import type { Machine } from '../../cad/toolpath/machine.ts';
import { call, type MachineEntry } from '../api/index.ts';
import { toastError } from '../controls/toasts.svelte.ts';
import { settings } from '../state/settings.svelte.ts';
import { work } from '../state/work.svelte.ts';

/** The shop's machine profiles, and the one that the open job is cut on. */
class Machines {
  entries = $state.raw<MachineEntry[]>([]);

  /** The job's own, or else the one last chosen. */
  readonly wanted = $derived(work.job.cutting?.machine ?? settings.machine ?? '');
  readonly chosen = $derived(this.find(this.wanted)?.machine);
  readonly cutter = $derived(this.chosen && cutterFor(work.job, this.chosen));

  find(id: string): MachineEntry | undefined {
    return this.entries.find(({ machine }) => machine.id === id);
  }

  /** A plain id that no profile has yet, for the command line to name a new one by. */
  idFor(name: string): string {
    const stem =
      name
        .toLowerCase()
        .replace(/[^a-z0-9]+/g, '-')
        .replace(/^-|-$/g, '')
        .slice(0, 60) || 'machine';
    let id = stem;
    for (let n = 2; this.find(id); n++) id = `${stem}-${n}`;
    return id;
  }

  load = () => this.#show(call('machines.list'));
  save = (machine: Machine) => this.#show(call('machines.save', { machine }));
  remove = (id: string) => this.#show(call('machines.remove', { id }));

  async #show(reply: Promise<MachineEntry[]>): Promise<void> {
    await reply.then((entries) => (this.entries = entries), toastError);
  }
}

export const machines = new Machines();
