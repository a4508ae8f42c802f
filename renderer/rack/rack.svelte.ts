import { createSubscriber } from 'svelte/reactivity';
import { call, on, type RackItem } from '../api/index.ts';
import { toastError } from '../controls/toasts.svelte.ts';

class Rack {
  #items = $state.raw<RackItem[]>();
  readonly #watch = createSubscriber(() => {
    this.refresh();
    return on('rack.changed', () => this.refresh());
  });

  /** Undefined until the host has answered. Kept up to date while anything shows it. */
  get items(): RackItem[] | undefined {
    this.#watch();
    return this.#items;
  }

  refresh(): void {
    call('rack.list').then((items) => (this.#items = items), toastError);
  }
}

export const rack = new Rack();
