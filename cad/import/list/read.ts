import { InputError } from '../../model/input-error.ts';
import { fileName, isDrawingName } from '../file-names.ts';
import { checkCount, checkSize, IMPORT_LIMITS } from '../limits.ts';
import { naming, quoted } from '../messages.ts';
import { cellText, findHeader, type Field, type Header } from './columns.ts';
import { textTable } from './csv.ts';
import { Numbers } from './numbers.ts';
import { RowReader } from './row.ts';
import type { ListRow, PartsList, Table } from './types.ts';
import { workbookTables } from './xlsx.ts';

const NUMERIC: Field[] = ['quantity', 'thickness', 'length', 'width', 'height', 'diameter', 'priority'];
const TOTAL = /^((sub|grand)[ -]?)?(totals?|totale|sum|summe|gesamt|итого|всего)( parts| pieces)?:?$/i;

function rowsOf(table: Table, header: Header, notes: string[]): ListRow[] {
  if (header.rivals) throw new InputError(`columns ${header.rivals.map(quoted).join(' and ')} mean the same: keep one`);
  if (header.unknown.length) notes.push(`These columns are not used: ${header.unknown.map(quoted).join(', ')}.`);
  const body = table.rows
    .slice(header.skip)
    .filter(({ cells }) => cells.some((cell) => /[^-–—=_]/.test(cellText(cell))));
  checkCount(body.length, IMPORT_LIMITS.listRows, 'rows');
  const numeric = NUMERIC.flatMap((field) => header.columns.get(field)?.index ?? []);
  const numbers = new Numbers(
    body.flatMap(({ cells }) => numeric.map((index) => cells[index])),
    table.separator,
  );
  return body.flatMap((row) => {
    const reader = new RowReader(row, header, numbers);
    const filled = row.cells.map(cellText).filter(Boolean);
    const passOver = (why: string) => {
      notes.push(`Row ${row.number}, ${quoted(filled[0])}, is passed over: ${why}.`);
      return [];
    };
    if (reader.text('quantity') === header.columns.get('quantity')?.heading) return [];
    if (/^(#\s|\/\/\s)/.test(filled[0]) && !reader.text('quantity')) return passOver('it is a comment');
    if (!filled.some(isDrawingName)) {
      if (TOTAL.test(filled[0])) return passOver('it is a total');
      if (filled.length === 1) return passOver('it has nothing else in it');
    }
    return naming(`row ${row.number}`, () => {
      if (table.separator && row.cells.slice(header.width).some((cell) => cellText(cell))) {
        throw new InputError(
          `it has more cells than the header: put quotes round a cell with ${quoted(table.separator)} in it`,
        );
      }
      const read = reader.read();
      if (row.hidden) notes.push(`Row ${row.number} is hidden in the workbook, and is read all the same.`);
      return read.quantity ? [read] : passOver('its quantity is 0');
    });
  });
}

function tablesOf(bytes: Uint8Array, encoding: string | undefined, notes: string[]): Table[] {
  checkSize(bytes.length, IMPORT_LIMITS.listBytes);
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf && bytes[2] === 0x11) {
    throw new InputError('it is an old or password-protected workbook: save it as xlsx or CSV');
  }
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9) return workbookTables(bytes);
  const { table, guessed } = textTable(bytes, encoding);
  if (guessed) notes.push(`It is not in Unicode, and is read as ${guessed}. If names look wrong, save it as UTF-8.`);
  return [table];
}

/** Reads a CSV or xlsx parts list. `encoding` overrides what a text file seems to be in. */
export function readPartsList(name: string, bytes: Uint8Array, encoding?: string): PartsList {
  return naming(name, () => {
    const notes: string[] = [];
    const [first, ...others] = tablesOf(bytes, encoding, notes).flatMap((table) => {
      const header = findHeader(table);
      return header ? [{ table, header }] : [];
    });
    if (!first) throw new InputError('no row heads the columns: a parts list needs "quantity", and "file" or a size');
    for (const { table } of others) notes.push(`Only the first list is read, not sheet ${quoted(table.name ?? '')}.`);
    const rows = rowsOf(first.table, first.header, notes);
    if (!rows.length) throw new InputError('it lists no parts');
    return { name: fileName(name), rows, notes };
  });
}
