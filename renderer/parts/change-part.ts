import type { Part } from '../../cad/model/job.ts';
import { work } from '../state/work.svelte.ts';

/** Only a filler, or a part under the goal `fill`, may be unlimited. */
export function withSoundQuantity(part: Part, goal = work.job.goal): Part {
  return part.quantity === 'unlimited' && goal !== 'fill' && !part.filler ? { ...part, quantity: 1 } : part;
}

export function changePart(label: string, id: string, change: Partial<Part>): void {
  work.edit(label, {
    parts: work.job.parts.map((part) => (part.id === id ? withSoundQuantity({ ...part, ...change }) : part)),
  });
}
