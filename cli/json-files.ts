import { parseJson, readJobFile } from '../cad/import/jobs/read.ts';
import type { Job } from '../cad/model/job.ts';
import type { Plan } from '../cad/model/plan.ts';
import { parsePlan } from '../cad/model/schema.ts';
import { readBytes } from '../host/files.ts';

export const readJson = (path: string): unknown => parseJson(path, readBytes(path));
export const readJob = (path: string): Job => readJobFile(path, readBytes(path));
export const readPlan = (path: string): Plan => parsePlan(readJson(path), path);

/** JSON with a line for each part, placement and the like: readable, without a line for each coordinate. */
export function jsonText(value: unknown, indent = ''): string {
  const isRecord = (item: unknown) => typeof item === 'object' && item !== null && !Array.isArray(item);
  const holdsRecords = (item: unknown) => Array.isArray(item) && item.some(isRecord);
  const inner = `${indent}  `;
  const block = (open: string, lines: string[], close: string) =>
    `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}${indent ? '' : '\n'}`;
  if (Array.isArray(value) && holdsRecords(value)) {
    return block(
      '[',
      value.map((item) => jsonText(item, inner)),
      ']',
    );
  }
  const fields = isRecord(value) ? Object.entries(value as object).filter(([, item]) => item !== undefined) : [];
  if (!fields.some(([, item]) => holdsRecords(item))) return JSON.stringify(value);
  return block(
    '{',
    fields.map(([key, item]) => `${JSON.stringify(key)}: ${jsonText(item, inner)}`),
    '}',
  );
}
