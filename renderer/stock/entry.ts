import type { Stock } from '../../cad/model/job.ts';

/** Stock being edited. Only what lies on the rack has a `location`. */
export interface Entry {
  stock: Stock;
  location?: string;
  rollLength?: number | null;
}
