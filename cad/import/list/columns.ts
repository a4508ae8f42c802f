import { isDrawingName } from '../file-names.ts';
import type { Cell, Table, TableRow } from './types.ts';

/** Each column's headings, once case, accents, spaces and punctuation are gone. */
const HEADINGS = {
  file: /^((dxf|svg|cad|drawing|part)?(file(name|path)?s?|path)|dxf(name)?|svg|drawing(name)?|datei(name)?|zeichnung|fichier|archivo|arquivo|plik|bestand|фаил|чертеж)$/,
  quantity:
    /^((order|part|req(uired)?)?(qty|quantity|quantities|count)(req(uired)?|ordered|needed|tocut)?|qnty|qnt|quan|quant|amount|pcs|pieces|copies|(no|number)o(ff|fparts|fpieces)|demand|required|anzahl|menge|stuck(zahl)?|stk|quantite|qte|cantidad|cant|quantita|qta|quantidade|qtd|ilosc|aantal|antal|количество|колво|кол)$/,
  name: /^(name|part(name|no|nr|number|id)?|label|description|bezeichnung|teil|nom|piece|nombre|pieza|nazwa|наименование|деталь)$/,
  material: /^(material(s|e|type|grade|name)?|mat|matl|werkstoff|matiere|materiau|materiaal|materiał|материал)$/,
  thickness:
    /^((material|sheet|plate)?thickness|thick|thk|t|(blech)?dicke|starke|epaisseur|espesor|espessura|spessore|grubosc|dikte|толщина)$/,
  rotation: /^((allowed?)?rotations?|rotate|rot|angles|orientations?|drehung|rotacion|rotazione|поворот)$/,
  grain: /^grain(ed)?$/,
  mirror: /^((allow)?mirror(ed|ing)?|flip|spiegeln|miroir)$/,
  priority: /^(priority|prio|prioritat|priorite|prioridad|priorita|приоритет)$/,
  length: /^(length|len|l|lange|laenge|longueur|largo|lunghezza|длина)$/,
  width: /^(width|w|breite|b|largeur|ancho|larghezza|ширина)$/,
  height: /^(height|h|hohe|hauteur|alto|высота)$/,
  diameter: /^(diameter|diam|dia|d|od|ø|⌀|durchmesser|diametre|diametro|диаметр)$/,
  size: /^(size|dimensions|abmessung(en)?|размер)$/,
} as const;

export type Field = keyof typeof HEADINGS;
const FIELDS = Object.keys(HEADINGS) as Field[];

export interface Column {
  index: number;
  heading: string;
  /** As in "Length (in)". */
  unit?: string;
}

export interface Header {
  /** How many of the table's rows lie above the parts. */
  skip: number;
  width: number;
  columns: Map<Field, Column>;
  unknown: string[];
  /** Two headings that mean the same. */
  rivals?: [string, string];
}

export const cellText = (cell: Cell | undefined): string =>
  String(cell ?? '')
    .replace(/[\u200b\u200e\u200f\ufeff]/g, '')
    .normalize('NFC')
    .trim();

function readHeading(heading: string): { field?: Field; unit?: string } {
  const plain = heading.slice(0, 100).toLowerCase().normalize('NFD').replace(/\p{M}/gu, '').replace('мм', 'mm');
  const unit = /(?<=[\s_,/([])(mm|cm|m|inches|inch|in|"|ft)\.?[)\]]?\W*$/.exec(plain);
  const squeezed = (text: string) => text.replace(/[([].*/, '').replace(/[^\p{L}\p{N}⌀]/gu, '');
  const key = squeezed(plain.slice(0, unit?.index));
  return { field: FIELDS.find((field) => HEADINGS[field].test(key)), unit: unit?.[1] };
}

function headerOf({ cells }: TableRow, skip: number): Header {
  const header: Header = { skip, width: cells.length, columns: new Map(), unknown: [] };
  cells.slice(0, 256).forEach((cell, index) => {
    const heading = cellText(cell);
    const { field, unit } = readHeading(heading);
    const first = field && header.columns.get(field);
    if (field && !first) header.columns.set(field, { index, heading, unit });
    else if (first && field !== 'name') header.rivals = [first.heading, heading];
    else if (heading) header.unknown.push(heading);
  });
  return header;
}

/** A list may do without a header if its rows are a file and a quantity, in either order, or a file alone. */
function impliedHeader({ cells }: TableRow, skip: number): Header | undefined {
  const filled = cells.flatMap((cell, index) => (cellText(cell) ? [index] : []));
  const file = filled.find((index) => isDrawingName(cellText(cells[index])));
  const quantity = filled.find((index) => index !== file);
  if (file === undefined || filled.length > 2 || (quantity !== undefined && !/^\d/.test(cellText(cells[quantity]))))
    return;
  const columns = new Map<Field, Column>([['file', { index: file, heading: 'file' }]]);
  if (quantity !== undefined) columns.set('quantity', { index: quantity, heading: 'quantity' });
  return { skip, width: cells.length, columns, unknown: [] };
}

/** Units may stand in a row of their own under the headings. */
function withUnitsRow(header: Header, { cells }: Pick<TableRow, 'cells'> = { cells: [] }): Header {
  const texts = cells.map(cellText).filter(Boolean);
  if (!texts.length || texts.some((text) => /\d/.test(text) || isDrawingName(text) || text.length > 8)) return header;
  const unitOf = ({ index }: Column) => readHeading(` ${cellText(cells[index])}`).unit;
  if (![...header.columns.values()].some(unitOf)) return header;
  for (const column of header.columns.values()) column.unit = unitOf(column) ?? column.unit;
  return { ...header, skip: header.skip + 1 };
}

const WHAT: Field[] = ['file', 'name', 'length', 'width', 'diameter', 'size'];

/** The first row that heads both a quantity and what it is a quantity of. Titles may stand above it. */
export function findHeader({ rows }: Table): Header | undefined {
  const top = rows.slice(0, 200);
  const headers = top.map((row, i) => headerOf(row, i + 1));
  const full = headers.find(({ columns }) => columns.has('quantity') && WHAT.some((field) => columns.has(field)));
  if (full) return withUnitsRow(full, rows[full.skip]);
  const first = top.findIndex((row) => row.cells.some((cell) => isDrawingName(cellText(cell))));
  // Under headings that we do not know, a number need not be a quantity.
  const isHeaded = top.slice(0, first).some(({ cells }) => cells.filter((cell) => cellText(cell)).length > 1);
  return first < 0 || isHeaded ? undefined : impliedHeader(top[first], first);
}
