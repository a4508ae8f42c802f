import type { Snippet } from 'svelte';
import type { Point } from '../../cad/geometry/types.ts';
import { work } from './work.svelte.ts';

/** Something shown over the sheet. While there is one, parts cannot be moved, and clicks go to it. */
export interface Overlay {
  /** SVG elements in the stock's millimetres, y up. `pixel` is the length of one screen pixel; strokes are in pixels. */
  draw: Snippet<[pixel: number]>;
  /** Controls, shown in a bar at the foot of the sheet. */
  bar?: Snippet;
  click?: (point: Point, pixel: number) => void;
  /** Pales the parts, so that what is drawn over them stands out. */
  fade?: boolean;
}

/** What the middle of the window shows. */
class Stage {
  overlay = $state.raw<Overlay>();
  #wanted = $state(0);

  /** Which of the plan's layouts is shown. */
  readonly index = $derived(Math.max(0, Math.min(this.#wanted, (work.plan?.layouts.length ?? 0) - 1)));
  readonly layout = $derived(work.plan?.layouts[this.index]);
  readonly stock = $derived(work.job.stock.find(({ id }) => id === this.layout?.stock));

  show(index: number): void {
    this.#wanted = index;
  }
}

export const stage = new Stage();
