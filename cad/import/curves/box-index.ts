import Flatbush from 'flatbush';
import type { Box, Vertex } from '../../geometry/types.ts';
import { InputError } from '../../model/input-error.ts';

/** Matches that an index hands out before it gives up, and how many more each search earns it. */
const ALLOWANCE = 10_000_000;
const EARNED = 40;

export const pointBox = ([x, y]: Vertex): Box => ({ minX: x, minY: y, maxX: x, maxY: y });

/** Finds items by their boxes. It refuses a drawing so piled up that the work would grow as its square. */
export class BoxIndex<T> {
  readonly #items: readonly T[];
  readonly #tree: Flatbush | undefined;
  #allowance = ALLOWANCE;

  constructor(items: readonly T[], boxOf: (item: T) => Box) {
    this.#items = items;
    if (!items.length) return;
    this.#tree = new Flatbush(items.length);
    for (const item of items) {
      const box = boxOf(item);
      this.#tree.add(box.minX, box.minY, box.maxX, box.maxY);
    }
    this.#tree.finish();
  }

  meeting({ minX, minY, maxX, maxY }: Box, reach = 0): T[] {
    const found = this.#tree?.search(minX - reach, minY - reach, maxX + reach, maxY + reach) ?? [];
    this.#allowance += EARNED - found.length;
    if (this.#allowance < 0) {
      throw new InputError('thousands of its lines lie across one another: delete or ignore hatching and shading');
    }
    return found.map((i) => this.#items[i]);
  }

  near(point: Vertex, reach: number): T[] {
    return this.meeting(pointBox(point), reach);
  }
}
