import { InputError } from '../../model/input-error.ts';

/** Thrown when so much lies in one place that the work would grow as the square of its number. */
export class Crowded extends InputError {}

/** Matches that an index hands out before it gives up, and how many more each search earns it. */
const [AT_FIRST, EARNED] = [4_000_000, 40];

/** Keeps an index's work in step with the number of searches. */
export class Allowance {
  #left = AT_FIRST;

  spend(matches: number): void {
    this.#left += EARNED - matches;
    if (this.#left >= 0) return;
    throw new Crowded('thousands of its lines lie across one another: delete or ignore hatching and shading');
  }
}
