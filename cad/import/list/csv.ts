import Papa from 'papaparse';
import { InputError } from '../../model/input-error.ts';
import { checkCount, IMPORT_LIMITS } from '../limits.ts';
import { decodeAs, decodeText } from '../text.ts';
import { findHeader } from './columns.ts';
import type { Table } from './types.ts';

const SEPARATORS = [',', ';', '\t', '|', ' '];
/** Tried in turn on a file that is not Unicode, until one makes sense of the header. */
const CODE_PAGES = ['windows-1252', 'windows-1251', 'windows-1250'];

function split(text: string, separator: string, preview = 0): Table {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: separator, newline: '\n', preview });
  const unclosed = errors.find(({ type }) => type === 'Quotes');
  if (unclosed && !preview)
    throw new InputError(`row ${(unclosed.row ?? 0) + 1} has a quotation mark that is not closed`);
  const rows = data.map((cells, i) => ({ number: i + 1, cells: separator === ' ' ? cells.filter(Boolean) : cells }));
  return { separator, rows };
}

/** Refuses a file that is far too long before the work of splitting it. Rows of separators alone do not count. */
function checkRows(text: string): void {
  const filled = text.matchAll(/[^\s,;|"].*/g);
  for (let count = 1; !filled.next().done; count++) checkCount(count / 2, IMPORT_LIMITS.listRows, 'rows');
}

/** Splits at whichever separator gives the fullest header. `guessed` names a code page that had to be assumed. */
export function textTable(bytes: Uint8Array, encoding?: string): { table: Table; guessed?: string } {
  const chosen = encoding && decodeAs(encoding, bytes);
  if (encoding && chosen === undefined) throw new InputError(`it cannot be read in the encoding ${encoding}`);
  let best = { text: '', separator: ',', columns: -1, guessed: undefined as string | undefined };
  for (const page of CODE_PAGES) {
    let guessed: string | undefined;
    const lines = (chosen || decodeText(bytes, () => (guessed = page)))
      .replace(/\r\r?\n?/g, '\n')
      .replace(/[^\P{Cc}\n\t]/gu, '');
    checkRows(lines);
    for (const separator of SEPARATORS) {
      // A space between a separator and a quotation mark would make the mark part of the text.
      const text = lines.replace(new RegExp(`(?<=^|[${separator}])(?<! ) +(?=")`, 'gm'), '');
      const header = findHeader(split(text, separator, 200));
      const columns = header ? header.columns.size : 0;
      const better = separator === ' ' ? best.columns < 2 && columns > 1 : columns > best.columns;
      if (better) best = { text, separator, columns, guessed };
    }
    if (!guessed) break;
  }
  return { table: split(best.text, best.separator), guessed: best.guessed };
}
