import type { Point } from '../../geometry/types.ts';

export interface Group {
  code: number;
  value: string | number | boolean;
}

/** An entity or a table's entry: the groups from one code 0 to the next. */
export class DxfRecord {
  readonly type: string;
  readonly groups: Group[];

  constructor(type: string, groups: Group[] = []) {
    this.type = type;
    this.groups = groups;
  }

  text(code: number): string | undefined {
    return this.groups.find((group) => group.code === code)?.value.toString();
  }

  number(code: number, absent = 0): number {
    return Number(this.groups.find((group) => group.code === code)?.value ?? absent);
  }

  numbers(code: number): number[] {
    return this.groups.filter((group) => group.code === code).map((group) => Number(group.value));
  }

  /** `code` is that of x. */
  point(code: number): Point {
    return [this.number(code), this.number(code + 10)];
  }

  points(code: number): Point[] {
    const ys = this.numbers(code + 10);
    return this.numbers(code).map((x, i) => [x, ys[i] ?? NaN]);
  }

  /** Cut before each group with this code; what precedes the first is dropped. */
  split(code: number): DxfRecord[] {
    const records: DxfRecord[] = [];
    for (const group of this.groups) {
      if (group.code === code) records.push(new DxfRecord(this.type));
      records.at(-1)?.groups.push(group);
    }
    return records;
  }
}
