import { normalAngle } from '../../cad/geometry/transform.ts';
import type { Part } from '../../cad/model/job.ts';

type Rotations = Part['rotations'];

export const RULES: { name: string; rotations: Rotations }[] = [
  { name: 'Free', rotations: 'free' },
  { name: 'Quarter turns', rotations: [0, 90, 180, 270] },
  { name: 'Grain (0°, 180°)', rotations: [0, 180] },
  { name: 'Fixed', rotations: [0] },
];

export const ruleName = (rotations: Rotations): string | undefined =>
  RULES.find((rule) => String(rule.rotations) === String(rotations))?.name;

/**
 * Angles parted by commas, semicolons or spaces. A comma is a decimal one only where semicolons part the list,
 * or spaces alone: `22,5; 45` and `22,5 45`.
 */
export function parseAngles(text: string): number[] | undefined {
  const decimalCommas = text.includes(';') || (/\d°?\s+-?\d/.test(text) && !/,\s/.test(text));
  const words = (decimalCommas ? text.replaceAll(',', '.') : text).split(/[\s,;°]+/).filter(Boolean);
  if (!words.length || !words.every((word) => /^-?\d+(\.\d+)?$/.test(word))) return undefined;
  return [...new Set(words.map((word) => normalAngle(Number(word))))].sort((a, b) => a - b);
}
