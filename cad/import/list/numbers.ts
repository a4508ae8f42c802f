import { InputError } from '../../model/input-error.ts';
import { quoted } from '../messages.ts';
import { cellText } from './columns.ts';
import type { Cell } from './types.ts';

const MM_PER = new Map(
  Object.entries({ mm: 1, cm: 10, m: 1000, in: 25.4, inch: 25.4, inches: 25.4, '"': 25.4, ft: 304.8 }),
);
/** Either a thousand and more, or three decimals. */
const TWO_WAYS = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Without the spaces and apostrophes that group digits, or those that make a spreadsheet keep a number as text. */
const bare = (text: string) =>
  text
    .normalize('NFKC')
    .replace(/^'|^="(.*)"$/, '$1')
    .replace(/(?<=\d)[\s'’](?=\d{3}(?![\d/]))/g, '')
    .replace('−', '-')
    .replace('⁄', '/')
    .replace(/[”″]|′′/, '"');

/** Reads a list's numbers, by the decimal mark that its other numbers show it to use. */
export class Numbers {
  readonly #mark: string | undefined;
  readonly #commaSeparated: boolean;

  constructor(cells: Cell[], separator?: string) {
    const marks = new Set<string>();
    for (const cell of cells) {
      const figure = typeof cell === 'string' && /^[-+]?[\d.,]{1,30}/.exec(bare(cellText(cell)))?.[0];
      const mark = figure && !TWO_WAYS.test(figure) && /([.,])\d+$/.exec(figure)?.[1];
      if (mark && figure.split(mark).length === 2) marks.add(mark);
    }
    this.#mark = marks.size === 1 ? [...marks][0] : undefined;
    this.#commaSeparated = separator === ',';
  }

  /** NaN if it is no number. */
  decimal(cell: Cell, isCount = false): number {
    if (typeof cell === 'number') return cell;
    const text = bare(cellText(cell)).trim();
    if (text.length > 40) return NaN;
    let mark = /([.,])\d*(e[-+]?\d+)?$/i.exec(text)?.[1] ?? '.';
    if (TWO_WAYS.test(text)) {
      const known = this.#mark ?? (this.#commaSeparated && mark === '.' && !isCount ? '.' : undefined);
      if (!known)
        throw new InputError(
          `${quoted(text)} could be read two ways: write it with no thousands separator, or with fewer decimals`,
        );
      mark = known;
    } else if (text.split(mark).length > 2) mark = mark === '.' ? ',' : '.';
    const [whole, decimals = '', ...more] = text.split(mark);
    const ungrouped = /^[-+]?\d{1,3}([.,]\d{3})+$/.test(whole) ? whole.replace(/[.,]/g, '') : whole;
    const plain = decimals ? `${ungrouped}.${decimals}` : ungrouped;
    return !more.length && /^[-+]?(\d+|\d*\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  }

  /** Millimetres, from `12.7`, `12,7`, `0.5 in` or `1 1/2"`. NaN if it is no length. */
  length(cell: Cell, columnUnit?: string): number {
    const scaled = (amount: number, unit: string) => Number((amount * (MM_PER.get(unit) ?? NaN)).toPrecision(14));
    if (typeof cell === 'number') return scaled(cell, columnUnit ?? 'mm');
    const text = bare(
      cellText(cell)
        .slice(0, 60)
        .replace(/(?<=\d)(?=[¼-¾⅛-⅞])/, ' '),
    ).toLowerCase();
    const [, figure, unit] = /^(.*?)\s*([a-z"]*)\.?$/s.exec(text) ?? [];
    const [, whole = '0', over, under] = /^(?:(\d+)[ -])?(\d+)\/(\d+)$/.exec(figure) ?? [];
    // Only inches come in fractions.
    if (under) return scaled(Number(whole) + Number(over) / Number(under), unit || columnUnit || 'in');
    return scaled(this.decimal(figure), unit || columnUnit || 'mm');
  }
}
