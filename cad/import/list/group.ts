import type { Part } from '../../model/job.ts';
import { groupBy } from '../group-by.ts';
import type { ListRow, PartGroup } from './types.ts';

const stepsOf = (path: string) => path.normalize('NFC').toLowerCase().split(/[\\/]/).reverse();

/**
 * The one of `names` that a list means by `file`. Case, the lean of slashes and a missing extension do not matter;
 * folders only settle a tie. Undefined if there is none, or no telling which.
 */
export function findListedFile(file: string, names: string[]): string | undefined {
  if (names.includes(file)) return file;
  for (const extension of ['', '.dxf', '.svg']) {
    const wanted = stepsOf(file + extension);
    const matches = names.map((name) => ({
      name,
      shared: [...stepsOf(name), null].findIndex((step, i) => step !== wanted[i]),
    }));
    const [best, next] = matches.filter(({ shared }) => shared).sort((a, b) => b.shared - a.shared);
    if (best) return best.shared === next?.shared ? undefined : best.name;
  }
  return undefined;
}

/** The same parts, with a number added to each id that an earlier one has. */
export function withUniqueIds(parts: Part[]): Part[] {
  const taken = new Set(parts.map(({ id }) => id));
  const counts = new Map<string, number>();
  return parts.map((part) => {
    let nth = counts.get(part.id) ?? 0;
    do nth++;
    while (nth > 1 && taken.has(`${part.id} (${nth})`));
    counts.set(part.id, nth);
    return nth > 1 ? { ...part, id: `${part.id} (${nth})` } : part;
  });
}

function partsOfRow(row: ListRow, partsOf: (file: string) => Part[]): Part[] {
  const { name, shape, quantity, priority } = row;
  const drawn: Part[] = shape
    ? [{ id: name, quantity, rotations: 'free', mirror: false, ...shape }]
    : partsOf(row.file ?? '');
  return drawn.map((part, i) => ({
    ...part,
    id: drawn.length > 1 ? `${name}-${i + 1}` : name,
    quantity,
    rotations: row.rotations ?? part.rotations,
    mirror: row.mirror ?? part.mirror,
    ...(priority !== undefined && { priority }),
  }));
}

/** The rows' parts, by material and thickness. A row's quantity holds for each part in its drawing. */
export function groupParts(rows: ListRow[], partsOf: (file: string) => Part[]): PartGroup[] {
  const groups = groupBy(rows, ({ material, thickness }) =>
    JSON.stringify([material?.normalize('NFKC').toLowerCase().replace(/\.$/, ''), thickness]),
  );
  return [...groups.values()].map((group) => {
    const [{ material, thickness }] = group;
    const parts = withUniqueIds(group.flatMap((row) => partsOfRow(row, partsOf)));
    return { ...(material && { material }), ...(thickness && { thickness }), parts };
  });
}
