import { work } from '../state/work.svelte.ts';

type Name = 'rack' | 'history' | 'settings' | 'shortcuts';

/** Which of the top bar's dialogs is open. */
class Dialogs {
  shown = $state<Name>();

  /** The rack and the history can change the job, so they wait for the solver. */
  open(name: Name): void {
    if (!work.busy || name === 'settings' || name === 'shortcuts') this.shown = name;
  }

  readonly close = (): void => void (this.shown = undefined);
}

export const dialogs = new Dialogs();
