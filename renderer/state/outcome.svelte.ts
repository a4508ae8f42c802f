import { figuresOf } from '../../cad/model/figures.ts';
import { planFaults } from '../edit/faults.ts';
import { work } from './work.svelte.ts';

/** What the open plan comes to, and whether it can be cut. */
class Outcome {
  readonly figures = $derived(work.plan && figuresOf(work.job, work.plan));
  readonly faults = $derived(work.plan ? planFaults(work.job, work.plan) : []);
  readonly cuttable = $derived(!!work.plan?.layouts.length && !this.faults.length);
}

export const outcome = new Outcome();
