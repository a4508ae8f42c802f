import type { DxfRecord } from './record.ts';

export interface DxfLayer {
  name: string;
  frozen: boolean;
  off: boolean;
  lineType: string;
}

const DASHED_NAME = /DASH|HIDDEN|CENT(ER|RE)|PHANTOM|DOT|DIVIDE|BORDER/;

/** The layers and line types, whose names ignore case. */
export class Tables {
  readonly layers = new Map<string, DxfLayer>();
  readonly #dashed = new Map<string, boolean>();

  constructor(records: DxfRecord[]) {
    for (const record of records) {
      const name = record.text(2) ?? '';
      if (record.type === 'LTYPE') {
        const hasSpaces = record.numbers(49).some((length) => length < 0);
        this.#dashed.set(name.toUpperCase(), hasSpaces);
      } else {
        const [frozen, off] = [Boolean(record.number(70) & 1), record.number(62) < 0];
        this.layers.set(name.toUpperCase(), { name, frozen, off, lineType: (record.text(6) ?? '').toUpperCase() });
      }
    }
  }

  /** A layer need not be in the table. */
  layer(name: string): DxfLayer {
    const layer = this.layers.get(name.toUpperCase()) ?? { name, frozen: false, off: false, lineType: '' };
    this.layers.set(name.toUpperCase(), layer);
    return layer;
  }

  isDashed(lineType: string): boolean {
    return this.#dashed.get(lineType) || DASHED_NAME.test(lineType);
  }
}
