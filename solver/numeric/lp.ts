import type { Highs, Model } from 'highs';

/** The coefficients of one row or column, and the columns or rows they stand in. No index may repeat. */
export interface Entries {
  indices: number[];
  values: number[];
}

/** A variable: from 0 upwards unless it says otherwise. */
export interface Column {
  cost: number;
  lower?: number;
  upper?: number;
  integer?: boolean;
}

/** A constraint, `lower ≤ Σ value · x ≤ upper`; a side that is absent is open. */
export interface Row extends Entries {
  lower?: number;
  upper?: number;
}

export interface LpSolution {
  /** False when a limit ended the search at a feasible point. */
  optimal: boolean;
  objective: number;
  values: Float64Array;
  /** For each row, what the objective gains by a unit more on its bound. Meaningless with integer columns. */
  duals: Float64Array;
}

/** HiGHS's own options, such as `mip_max_nodes`, `mip_rel_gap` or `simplex_iteration_limit`. */
export type LpOptions = Record<string, string | number | boolean>;

/** `primal_solution_status` when there is a feasible point. */
const FEASIBLE = 2;

/** A minimisation that can grow and be solved again from its last basis. Call `dispose`: its memory is not collected. */
export class LinearProgram {
  private readonly highs: Highs;
  private readonly model: Model;
  private columns: number;

  constructor(highs: Highs, columns: readonly Column[], rows: readonly Row[]) {
    const starts = [0];
    for (const row of rows) starts.push(starts[starts.length - 1] + row.indices.length);
    const size = { numCols: columns.length, numRows: rows.length };
    this.highs = highs;
    this.columns = columns.length;
    this.model = highs.createModel({
      ...size,
      colCost: columns.map((column) => column.cost),
      colLower: columns.map((column) => column.lower ?? 0),
      colUpper: columns.map((column) => column.upper ?? Infinity),
      rowLower: rows.map((row) => row.lower ?? -Infinity),
      rowUpper: rows.map((row) => row.upper ?? Infinity),
      matrix: {
        ...size,
        format: 'csr',
        starts,
        indices: rows.flatMap((row) => row.indices),
        values: rows.flatMap((row) => row.values),
      },
    });
    this.model.options.set({ output_flag: false });
    columns.forEach((column, i) => column.integer && this.makeInteger(i));
  }

  /** Returns the new column's index. */
  addColumn({ cost, lower = 0, upper = Infinity, integer }: Column, entries: Entries): number {
    this.model.addCol(cost, lower, upper, entries);
    if (integer) this.makeInteger(this.columns);
    return this.columns++;
  }

  addRow({ lower = -Infinity, upper = Infinity, indices, values }: Row): void {
    this.model.addRow(lower, upper, { indices, values });
  }

  setColumnBounds(column: number, lower: number, upper: number): void {
    this.model.changeColBounds(column, lower, upper);
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    this.model.changeRowBounds(row, lower, upper);
  }

  makeInteger(column: number): void {
    this.model.changeColIntegrality(column, this.highs.constants.variableType.integer);
  }

  /** Undefined when no feasible point was found, or there is no least one. Options stay set for later calls. */
  solve(options: LpOptions = {}): LpSolution | undefined {
    const { model } = this;
    const statuses = this.highs.constants.modelStatus;
    model.options.set(options);
    let status;
    try {
      status = model.run().modelStatus;
    } catch (error) {
      // HiGHS gives up on a few badly conditioned programs; to a caller that is one more without a solution.
      if (error instanceof this.highs.errors.HighsError) return undefined;
      throw error;
    }
    if (status === statuses.unbounded || Number(model.info.get('primal_solution_status')) !== FEASIBLE)
      return undefined;
    const { colValue, rowDual } = model.getSolution();
    return {
      optimal: status === statuses.optimal,
      objective: model.getObjectiveValue(),
      values: colValue,
      duals: rowDual,
    };
  }

  dispose(): void {
    this.model.dispose();
  }
}

export interface LpSolver {
  create(columns: readonly Column[], rows: readonly Row[]): LinearProgram;
  /** Solves once and frees the memory. */
  solve(columns: readonly Column[], rows: readonly Row[], options?: LpOptions): LpSolution | undefined;
}

let loading: Promise<Highs> | undefined;

/** Loads HiGHS on first use. It looks for highs.wasm beside its own code, so the build copies that beside the bundles. */
export async function loadLp(): Promise<LpSolver> {
  const highs = await (loading ??= import('highs').then((module) => module.default()));
  return {
    create: (columns, rows) => new LinearProgram(highs, columns, rows),
    solve(columns, rows, options) {
      const program = new LinearProgram(highs, columns, rows);
      try {
        return program.solve(options);
      } finally {
        program.dispose();
      }
    },
  };
}
