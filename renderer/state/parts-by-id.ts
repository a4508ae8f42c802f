import type { Part } from '../../cad/model/job.ts';

const known = new WeakMap<readonly Part[], Map<string, Part>>();

export function partsById(parts: readonly Part[]): Map<string, Part> {
  if (!known.has(parts)) known.set(parts, new Map(parts.map((part) => [part.id, part])));
  return known.get(parts)!;
}
