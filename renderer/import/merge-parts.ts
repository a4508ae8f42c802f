import type { Part } from '../../cad/model/job.ts';

/**
 * The job's parts with new ones added. A newcomer whose name is taken gets a number; with `replace` it becomes the
 * new drawing of that part instead, which keeps its quantity and rules.
 */
export function mergeParts(present: readonly Part[], added: readonly Part[], replace: boolean): Part[] {
  const parts = new Map(present.map((part) => [part.id, part]));
  const replaceable = new Set(replace ? parts.keys() : []);
  for (const part of added) {
    if (replaceable.delete(part.id)) {
      const { outline, holes, marks, source } = part;
      parts.set(part.id, { ...parts.get(part.id)!, outline, holes, marks, source });
      continue;
    }
    let id = part.id;
    for (let n = 2; parts.has(id); n++) id = `${part.id} (${n})`;
    parts.set(id, { ...part, id });
  }
  return [...parts.values()];
}
