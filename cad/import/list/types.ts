import type { Profile } from '../../geometry/types.ts';
import type { Part } from '../../model/job.ts';

/** One row of a parts list: a drawing's `file`, or the `shape` of a rectangle or disc. */
export interface ListRow {
  /** From 1, as a spreadsheet shows it. */
  row: number;
  file?: string;
  shape?: Profile;
  name: string;
  quantity: number;
  material?: string;
  thickness?: number;
  rotations?: Part['rotations'];
  mirror?: boolean;
  priority?: number;
}

export interface PartsList {
  name: string;
  rows: ListRow[];
  /** Rows and columns that were passed over, in sentences for the planner. */
  notes: string[];
}

/** The parts of one material and thickness: one job. */
export interface PartGroup {
  material?: string;
  thickness?: number;
  parts: Part[];
}

/** A workbook's number needs no parsing. */
export type Cell = string | number;

export interface TableRow {
  number: number;
  cells: Cell[];
  hidden?: boolean;
}

/** A workbook's sheet, or a text file split at one `separator`. */
export interface Table {
  name?: string;
  separator?: string;
  rows: TableRow[];
}
