import Flatbush from 'flatbush';
import type { Box, Vertex } from '../../geometry/types.ts';
import { Allowance } from './allowance.ts';

/** A prime above any count of items, so that stepping by it visits them all. */
const STRIDE = 15_485_863;

export const pointBox = ([x, y]: Vertex): Box => ({ minX: x, minY: y, maxX: x, maxY: y });

/** Finds items by their boxes. */
export class BoxIndex<T> {
  readonly #items: readonly T[];
  readonly #tree: Flatbush | undefined;
  readonly #allowance = new Allowance();

  constructor(items: readonly T[], boxOf: (item: T) => Box) {
    // Scrambled, as Flatbush's quicksort takes quadratic time on the regular order of an array's copies.
    this.#items = items.map((_, i) => items[(i * STRIDE) % items.length]);
    if (!items.length) return;
    this.#tree = new Flatbush(items.length);
    for (const item of this.#items) {
      const box = boxOf(item);
      this.#tree.add(box.minX, box.minY, box.maxX, box.maxY);
    }
    this.#tree.finish();
  }

  meeting({ minX, minY, maxX, maxY }: Box, reach = 0): T[] {
    const found = this.#tree?.search(minX - reach, minY - reach, maxX + reach, maxY + reach) ?? [];
    this.#allowance.spend(found.length);
    return found.map((i) => this.#items[i]);
  }

  near(point: Vertex, reach: number): T[] {
    return this.meeting(pointBox(point), reach);
  }
}
