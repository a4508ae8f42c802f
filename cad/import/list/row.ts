import { boxRing } from '../../geometry/box.ts';
import { circleContour } from '../../geometry/contour.ts';
import type { Contour } from '../../geometry/types.ts';
import { InputError } from '../../model/input-error.ts';
import type { Part } from '../../model/job.ts';
import { JOB_LIMITS } from '../../model/limits.ts';
import { fileStem, isDrawingName } from '../file-names.ts';
import { withCommas } from '../limits.ts';
import { quoted } from '../messages.ts';
import { cellText, type Field, type Header } from './columns.ts';
import type { Numbers } from './numbers.ts';
import type { Cell, ListRow, TableRow } from './types.ts';

const YES = /^(y|yes|true|x|1|ja|oui|s[ií]|wahr|да)$/i;
const NO = /^(n|no|false|0|nein|non|falsch|нет)$/i;
const BLANK = /^([-–—]*|n\/a)$/i;
const PRIORITIES = ['low', 'normal', 'high', 'urgent'];
/** Millimetres. More is a size in the wrong column, or a number that a spreadsheet took for a date. */
const THICKEST = 1000;

function rotationsIn(text: string): Part['rotations'] | undefined {
  if (/^(free|any|all|360)$/i.test(text) || YES.test(text)) return 'free';
  if (/^(none|fixed|locked)$/i.test(text) || NO.test(text)) return [0];
  if (/^grain$/i.test(text)) return [0, 180];
  const figures = text.replace(/^quarter.*/i, '90').replace(/°|deg(rees)?|^step:?/gi, '');
  const angles = figures.split(/[\s,;/|]+/).flatMap((angle) => (angle ? [Number(angle)] : []));
  if (!angles.length || angles.length > JOB_LIMITS.rotations || !angles.every(Number.isFinite)) return undefined;
  if (angles.length > 1 || !angles[0]) return angles;
  // "0,180" reaches us as 0.18 from a spreadsheet with decimal commas; the step must be whole to tell that.
  const [step] = angles;
  if (!Number.isInteger(2 * step) || step < 1 || 360 % step) return undefined;
  return Array.from({ length: 360 / step }, (_, i) => i * step);
}

/** Reads the cells of one row by their columns. */
export class RowReader {
  readonly #row: TableRow;
  readonly #header: Header;
  readonly #numbers: Numbers;

  constructor(row: TableRow, header: Header, numbers: Numbers) {
    [this.#row, this.#header, this.#numbers] = [row, header, numbers];
  }

  text(field: Field): string {
    const text = cellText(this.#cell(field));
    return BLANK.test(text) ? '' : text;
  }

  read(): ListRow {
    const { columns } = this.#header;
    const [label, listed] = [this.text('name'), this.text('file')];
    const named = listed || (isDrawingName(label) ? label : '');
    const shape = named ? this.#sized(named) : (this.#shape() ?? this.#sized(label));
    const file = shape ? undefined : named || (columns.has('file') ? '' : label);
    if (file === '') throw new InputError('it names neither a file nor a size');
    const row: ListRow = {
      row: this.#row.number,
      name: (label !== file && label) || shape?.name || fileStem(file ?? ''),
      ...(shape ? { shape: { outline: shape.outline, holes: [] } } : { file }),
      quantity: columns.has('quantity') ? this.#quantity() : 1,
    };
    if (this.text('material')) row.material = this.text('material').replace(/\s+/g, ' ');
    if (this.text('thickness')) row.thickness = this.#length('thickness', THICKEST);
    if (this.text('grain') && this.#yes('grain')) row.rotations = [0, 180];
    if (this.text('rotation')) {
      const hint = 'free, none, grain, a step such as 90, or angles such as 0/180';
      row.rotations = rotationsIn(this.text('rotation')) ?? this.#refuse('rotation', hint);
    }
    if (this.text('mirror')) row.mirror = this.#yes('mirror');
    if (this.text('priority')) row.priority = this.#priority();
    return row;
  }

  #cell(field: Field): Cell {
    return this.#row.cells[this.#header.columns.get(field)?.index ?? -1] ?? '';
  }

  #refuse(field: Field, wanted: string): never {
    const text = cellText(this.#cell(field));
    throw new InputError(`the ${field} should be ${wanted}, ${text ? `not ${quoted(text)}` : 'but is empty'}`);
  }

  #quantity(): number {
    const cell = this.#cell('quantity');
    const figure =
      typeof cell === 'number' ? cell : cellText(cell).replace(/^[x×]|(x|×|pcs?|pieces?|off|ea|stk|st|шт)\.?$/i, '');
    const quantity = this.#numbers.decimal(figure, true);
    if (Number.isInteger(quantity) && quantity >= 0 && quantity <= JOB_LIMITS.quantity) return quantity;
    return this.#refuse('quantity', `a whole number up to ${withCommas(JOB_LIMITS.quantity)}`);
  }

  #length(field: Field, most: number = JOB_LIMITS.coordinate): number {
    const length = this.#numbers.length(this.#cell(field), this.#header.columns.get(field)?.unit);
    return length > 0 && length <= most ? length : this.#refuse(field, 'a length such as 3, 1.5 mm or 1/8"');
  }

  #yes(field: Field): boolean {
    return YES.test(this.text(field)) || (NO.test(this.text(field)) ? false : this.#refuse(field, 'yes or no'));
  }

  #priority(): number {
    const rank = PRIORITIES.indexOf(this.text('priority').toLowerCase().replace('medium', 'normal'));
    const priority = rank < 0 ? this.#numbers.decimal(this.#cell('priority')) : rank - 1;
    return Number.isFinite(priority) ? priority : this.#refuse('priority', `a number, or ${PRIORITIES.join(', ')}`);
  }

  #shape(): Sized | undefined {
    const sides = (['length', 'width', 'height'] as const).filter((field) => this.text(field));
    if (this.text('diameter') && sides.length) throw new InputError('it has both a diameter and a side');
    if (this.text('diameter')) return disc(this.#length('diameter'));
    if (sides.length === 1) throw new InputError('a rectangle needs a length and a width');
    if (sides.length) return rectangle(this.#length(sides[0]), this.#length(sides[1]));
    if (!this.text('size')) return undefined;
    return (
      this.#sized(this.text('size'), this.#header.columns.get('size')?.unit) ?? this.#refuse('size', '200x100 or Ø50')
    );
  }

  /** `200x100` or `Ø50`. A bare `D50` may well be a drawing's number. */
  #sized(text: string, columnUnit?: string): Sized | undefined {
    const [, diameter] = /^(?:[ø⌀]|dia|disc|circle)\.? ?(.*)$/i.exec(text) ?? [];
    const sides = diameter ? [diameter] : text.replace(/^rect(angle)? ?/i, '').split(/[x×*х]/i);
    if (sides.length !== (diameter ? 1 : 2) || !sides.every((side) => /^\s*[\d.]/.test(side))) return undefined;
    const unit = /[a-z"]+$/i.exec(text.slice(-8))?.[0].toLowerCase() ?? columnUnit;
    const lengths = sides.map((side) => this.#numbers.length(side, unit));
    if (!lengths.every((length) => length > 0 && length <= JOB_LIMITS.coordinate)) return undefined;
    return diameter ? disc(lengths[0]) : rectangle(lengths[0], lengths[1]);
  }
}

interface Sized {
  name: string;
  outline: Contour;
}

const disc = (diameter: number): Sized => ({
  name: `disc-${diameter}`,
  outline: circleContour(diameter / 2, diameter / 2, diameter / 2),
});

const rectangle = (length: number, width: number): Sized => ({
  name: `${length}x${width}`,
  outline: boxRing({ minX: 0, minY: 0, maxX: length, maxY: width }),
});
