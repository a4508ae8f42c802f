import { rgb, type Color, type PDFDocument, type PDFFont, type PDFPage } from 'pdf-lib';

/** A4, landscape, in points. */
export const PAGE = { width: 841.89, height: 595.28, margin: 36, foot: 48 };
export const TEXT_WIDTH = PAGE.width - 2 * PAGE.margin;
export const INK = rgb(0.1, 0.12, 0.15);
export const FAINT = rgb(0.4, 0.43, 0.47);
const RULE = rgb(0.82, 0.84, 0.86);

export interface TextStyle {
  size?: number;
  color?: Color;
  align?: 'left' | 'centre' | 'right';
  /** Longer text is set smaller, and then cut short. */
  room?: number;
}

export interface Column {
  title: string;
  /** Its share of the page's width, against the other columns'. */
  share: number;
  right?: boolean;
}

/** Text, or something that draws itself in a square. */
export type Cell = string | ((x: number, y: number, side: number) => void);

/** Writes down the page and on to the next. `y` is the top of the free room. */
export class Pages {
  page!: PDFPage;
  y = 0;
  /** The letters that the font lacks. */
  readonly missing = new Set<string>();
  readonly document: PDFDocument;
  private readonly font: PDFFont;
  private readonly letters: Set<number>;

  constructor(document: PDFDocument, font: PDFFont) {
    this.document = document;
    this.font = font;
    this.letters = new Set(font.getCharacterSet());
    this.turn();
  }

  turn(): void {
    this.page = this.document.addPage([PAGE.width, PAGE.height]);
    this.page.setFont(this.font);
    this.y = PAGE.height - PAGE.margin;
  }

  widthOf(text: string, size: number): number {
    return this.font.widthOfTextAtSize(text, size);
  }

  text(
    given: string,
    x: number,
    y: number,
    { size = 9, color = INK, align = 'left', room = TEXT_WIDTH }: TextStyle = {},
  ): void {
    const letters = [...given.normalize('NFC').replace(/\p{Cc}/gu, ' ')].slice(0, 300);
    for (const letter of letters) if (!this.letters.has(letter.codePointAt(0)!)) this.missing.add(letter);
    let text = letters.join('');
    const fitted = size * Math.max(0.75, Math.min(1, room / (this.widthOf(text, size) || 1)));
    // The end of a part's name often tells it from its fellows, so the middle goes.
    for (let keep = letters.length >> 1; keep && this.widthOf(text, fitted) > room + 0.01; keep--) {
      text = `${letters.slice(0, keep).join('')}…${letters.slice(-keep).join('')}`;
    }
    const back = { left: 0, centre: 0.5, right: 1 }[align] * this.widthOf(text, fitted);
    this.page.drawText(text, { x: x - back, y, size: fitted, color });
  }

  /** Takes a line of this height, on a new page if fewer than `following` points would be left under it. */
  take(height: number, following = 0): number {
    if (this.y - height - following < PAGE.foot) this.turn();
    return (this.y -= height);
  }

  heading(text: string): void {
    this.text(text, PAGE.margin, this.take(32, 50) + 6, { size: 12 });
  }

  paragraph(text: string, color: Color = INK): void {
    const lines = [''];
    for (const word of text.split(' ')) {
      const longer = `${lines[lines.length - 1]} ${word}`.trim();
      if (this.widthOf(longer, 9) > TEXT_WIDTH) lines.push(word);
      else lines[lines.length - 1] = longer;
    }
    for (const line of lines) this.text(line, PAGE.margin, this.take(13) + 3, { color });
  }

  /** Its titles are repeated on each page. */
  table(columns: Column[], rows: Cell[][], height = 17): void {
    const unit = TEXT_WIDTH / columns.reduce((sum, { share }) => sum + share, 0);
    const write = (cells: Cell[], rowHeight: number, style: TextStyle) => {
      const y = this.take(rowHeight);
      let x = PAGE.margin;
      columns.forEach(({ share, right }, i) => {
        const [cell, room] = [cells[i], share * unit - 6];
        if (typeof cell !== 'string') cell(x, y + 2, rowHeight - 4);
        else
          this.text(cell, right ? x + share * unit : x, y + rowHeight / 2 - 3, {
            ...style,
            room,
            align: right ? 'right' : 'left',
          });
        x += share * unit;
      });
      this.page.drawLine({ start: { x: PAGE.margin, y }, end: { x, y }, thickness: 0.5, color: RULE });
    };
    rows.forEach((cells, i) => {
      const full = this.y - height - (i ? 0 : 15) < PAGE.foot;
      if (full) this.turn();
      if (full || !i)
        write(
          columns.map(({ title }) => title),
          15,
          { size: 8, color: FAINT },
        );
      write(cells, height, {});
    });
  }
}
