import type { Cutting } from '../model/job.ts';
import type { Span } from './loop.ts';

/**
 * Leaves gaps, evenly spread, in the spans that free a part. The last gap ends the last span, so that it costs no pierce.
 * A small part gets fewer tabs than asked for, and one that is too small for any gets none.
 */
export function withTabs(spans: Span[], { width, count }: NonNullable<Cutting['tabs']>, kerf: number) {
  const gap = width + kerf;
  const total = spans.reduce((sum, [first, last]) => sum + last - first, 0);
  const cuts: Span[] = [];
  const gaps: Span[] = [];
  let [passed, given] = [0, 0];
  for (const [first, last] of spans) {
    passed += last - first;
    const tabs = Math.min(Math.round((count * passed) / total) - given, Math.floor((last - first) / (4 * gap)));
    given += tabs;
    if (!tabs) cuts.push([first, last]);
    for (let k = 1; k <= tabs; k++) {
      const pitch = (last - first) / tabs;
      cuts.push([first + (k - 1) * pitch, first + k * pitch - gap]);
      gaps.push([first + k * pitch - gap, first + k * pitch]);
    }
  }
  return { cuts, gaps };
}
