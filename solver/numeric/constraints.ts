function doubled<T extends Float64Array | Int32Array | Uint8Array>(array: T): T {
  const larger = new (array.constructor as new (length: number) => T)(2 * array.length);
  larger.set(array);
  return larger;
}

/**
 * Constraints `value ≤ 0` or `value = 0` with their gradients, as sparse rows: row r has the entries from `start[r]` to
 * `start[r + 1]`. A column may occur twice in a row; its slopes then add up.
 */
export class Constraints {
  count = 0;
  value = new Float64Array(64);
  equality = new Uint8Array(64);
  start = new Int32Array(64);
  column = new Int32Array(256);
  slope = new Float64Array(256);

  /** Opens a row, which `add` then fills. */
  open(value: number, equality = false): void {
    if (this.count + 2 > this.start.length) {
      [this.value, this.equality, this.start] = [doubled(this.value), doubled(this.equality), doubled(this.start)];
    }
    const row = this.count++;
    this.value[row] = value;
    this.equality[row] = equality ? 1 : 0;
    this.start[row + 1] = this.start[row];
  }

  add(column: number, slope: number): void {
    const entry = this.start[this.count]++;
    if (entry === this.column.length) [this.column, this.slope] = [doubled(this.column), doubled(this.slope)];
    this.column[entry] = column;
    this.slope[entry] = slope;
  }

  /** The row's gradient times a vector. */
  along(row: number, vector: Float64Array): number {
    const { column, slope, start } = this;
    let sum = 0;
    for (let entry = start[row]; entry < start[row + 1]; entry++) sum += slope[entry] * vector[column[entry]];
    return sum;
  }

  /** Adds a multiple of the row's gradient to a vector. */
  spread(row: number, times: number, vector: Float64Array): void {
    const { column, slope, start } = this;
    for (let entry = start[row]; entry < start[row + 1]; entry++) vector[column[entry]] += times * slope[entry];
  }

  /** By how much a row would be violated at this value; signed for an equality. */
  excess(row: number, value: number): number {
    return value > 0 || this.equality[row] ? value : 0;
  }

  worstViolation(): number {
    let worst = 0;
    for (let row = 0; row < this.count; row++) worst = Math.max(worst, Math.abs(this.excess(row, this.value[row])));
    return worst;
  }

  /** Half the sum of the squared violations, were the rows to have these values. */
  penalty(values: Float64Array = this.value): number {
    let sum = 0;
    for (let row = 0; row < this.count; row++) sum += this.excess(row, values[row]) ** 2;
    return sum / 2;
  }
}
