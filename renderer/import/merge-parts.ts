import { withUniqueIds } from '../../cad/import/index.ts';
import type { Part } from '../../cad/model/job.ts';

/**
 * The job's parts with new ones added. A newcomer whose name is taken gets a number; with `replace` it becomes the
 * new drawing of that part instead, which keeps its quantity and rules.
 */
export function mergeParts(present: readonly Part[], added: readonly Part[], replace: boolean): Part[] {
  const fresh = [...added];
  const kept = present.map((part) => {
    const index = replace ? fresh.findIndex(({ id }) => id === part.id) : -1;
    if (index < 0) return part;
    const [{ outline, holes, marks, source }] = fresh.splice(index, 1);
    return { ...part, outline, holes, marks, source };
  });
  return withUniqueIds([...kept, ...fresh]);
}
