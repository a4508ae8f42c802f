import { InputError } from '../../model/input-error.ts';
import { quoted } from '../messages.ts';
import { decodeAs, decodeText, latinText } from '../text.ts';

/** Takes each group of a file in turn; returns true when it wants no more. */
export type GroupVisitor = (code: number, value: string) => boolean | void;

const CODE_PAGES: Record<string, string> = { 866: 'ibm866', 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5' };
/** By the digit in an \M+ escape. */
const MULTIBYTE_PAGES = ['', 'shift_jis', 'big5', 'euc-kr', 'johab', 'gbk'];

export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const page = /\$DWGCODEPAGE[^]{1,24}?(?:ANSI_|DOS)(\d+)/i.exec(latinText(bytes.subarray(0, 20_000)))?.[1];
  return page && (CODE_PAGES[page] ?? `windows-${page}`);
}

export function unescapeName(name: string): string {
  if (!name.includes('\\')) return name;
  return name
    .replace(/\\U\+([0-9a-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/\\M\+([1-5])([0-9a-f]{4})/gi, (escape, page: string, hex: string) => {
      const code = parseInt(hex, 16);
      return decodeAs(MULTIBYTE_PAGES[Number(page)], Uint8Array.of(code >> 8, code & 255)) ?? escape;
    });
}

/** The codes of the coordinates, counts and flags that we read. */
export const isNumberCode = (code: number): boolean => (code >= 10 && code < 100) || (code >= 210 && code < 240);

export const NOT_A_DRAWING = 'it is not a DXF or SVG drawing';

export function readTextGroups(bytes: Uint8Array, visit: GroupVisitor): void {
  let text = decodeText(bytes, () => declaredEncoding(bytes));
  if (/\r(?!\n)/.test(text)) text = text.replace(/\r\r?\n?/g, '\n');
  let [offset, line, groups] = [0, 0, 0];
  const nextLine = () => {
    const found = text.indexOf('\n', offset);
    const end = found < 0 ? text.length : found;
    const content = text.slice(offset, end).trim();
    offset = end + 1;
    line++;
    return content;
  };
  while (offset < text.length) {
    const codeText = nextLine();
    // DOS ends a file with Ctrl-Z.
    if (!codeText || codeText === '\x1a') continue;
    const code = Number(codeText);
    if (!Number.isInteger(code) || code < -5 || code > 1071) {
      throw new InputError(groups ? `line ${line} should be a group code, not ${quoted(codeText)}` : NOT_A_DRAWING);
    }
    let value = nextLine();
    // Only text can be empty. Before a name or a number, or in a double-spaced file, a blank line is padding.
    const spaced = !value && (code === 0 || isNumberCode(code) || isPadding(text, offset));
    while (spaced && !value && offset < text.length) value = nextLine();
    if (offset > text.length && !value) return;
    if (isNumberCode(code) && !Number.isFinite(Number(value))) {
      const mended = value.replace(',', '.');
      if (!Number.isFinite(Number(mended)))
        throw new InputError(`line ${line} should be a number, not ${quoted(value)}`);
      value = mended;
    }
    groups++;
    if (visit(code, value)) return;
  }
}

/** Whether the blank line before `offset` is followed by the value, rather than by the next group's code. */
function isPadding(text: string, offset: number): boolean {
  const [next = '', after] = text.slice(offset, offset + 400).split('\n', 2);
  const doubleSpaced = /^\s*\d+[ \t\r]*\n[ \t\r]*\n\s*\S+[ \t\r]*\n[ \t\r]*\n/.test(text.slice(0, 200));
  if (doubleSpaced) return next.trim() !== '';
  return after !== undefined && !/^\s*(-?\d+)?\s*$/.test(next);
}
