/** Cells in columns and rows from a corner, all lying the same way. */
export interface Block {
  x: number;
  y: number;
  columns: number;
  rows: number;
  /** Indexes the cell's sizes. */
  way: number;
}

/** A block falls short of the far edge by fewer than so many cells: by then any mix of the two sides has come round. */
const SHORT_BY = 12;

const cellsIn = (blocks: Block[]) => blocks.reduce((sum, { columns, rows }) => sum + columns * rows, 0);

/** The most cells in a rectangle from the origin, in blocks parted by up to `cuts` straight cuts. */
function mostCells(sizes: number[][], length: number, width: number, cuts: number): Block[] {
  let best: Block[] = [];
  const consider = (block: Block, x: number, y: number) => {
    const rest = cuts ? mostCells(sizes, length - x, width - y, cuts - 1) : [];
    if (cellsIn([block]) + cellsIn(rest) <= cellsIn(best)) return;
    best = [block, ...rest.map((other) => ({ ...other, x: other.x + x, y: other.y + y }))];
  };
  sizes.forEach(([long, wide], way) => {
    const [columns, rows] = [Math.floor(length / long), Math.floor(width / wide)];
    for (let less = 0; less < (cuts && sizes.length > 1 ? SHORT_BY : 1) && columns > 0 && rows > 0; less++) {
      if (less < columns) consider({ x: 0, y: 0, columns: columns - less, rows, way }, (columns - less) * long, 0);
      if (less < rows) consider({ x: 0, y: 0, columns, rows: rows - less, way }, 0, (rows - less) * wide);
    }
  });
  return best;
}

/** Up to three blocks that hold the most cells, or the `wanted` cells in the least length. `sizes` are length and width. */
export function blocksFor(sizes: number[][], length: number, width: number, wanted: number): Block[] {
  let best = mostCells(sizes, length, width, 2);
  if (cellsIn(best) < wanted) return best;
  const [long, wide] = sizes[0];
  for (let low = (0.999 * wanted * long * wide) / width, high = length; high - low > 0.01 * Math.min(long, wide);) {
    const middle = Math.min((low + high) / 2, 2 * low + long + wide);
    const blocks = mostCells(sizes, middle, width, 2);
    if (cellsIn(blocks) < wanted) low = middle;
    else [best, high] = [blocks, middle];
  }
  return best;
}
