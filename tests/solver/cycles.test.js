import { describe, expect, it } from 'vitest';
import { cycleAt } from '../../solver/methods/search/cycles.ts';

/** The cycles of a run in which no pool is ever placed. */
function cyclesOf(seconds) {
  const cycles = [];
  for (let from = 0; from < 1 && cycles.length < 100; from = cycles.at(-1).until) {
    const { until, depth } = cycleAt(from, seconds);
    cycles.push({ from, until, depth, seconds: (until - from) * seconds });
  }
  return cycles;
}

describe('the cycles of trading', () => {
  it.each([0.1, 1, 4, 15, 600])('fill a run of %s s, and each draws the front back', (seconds) => {
    const cycles = cyclesOf(seconds);
    expect(cycles.at(-1).until).toBe(1);
    for (const { from, until, depth } of cycles) {
      expect(until).toBeGreaterThan(from);
      expect(depth).toBeGreaterThan(0);
    }
  });

  it('close with several short ones, each asking for less', () => {
    const cycles = cyclesOf(30);
    const closing = cycles.filter(({ depth }) => depth < 0.99);
    expect(closing.length).toBeGreaterThanOrEqual(4);
    expect(closing[0].from).toBeGreaterThan(0.85);
    closing.slice(1).forEach(({ depth }, k) => expect(depth).toBeLessThan(closing[k].depth));
    expect(closing.at(-1).depth).toBeLessThan(0.3);
    for (const { seconds } of closing) expect(seconds).toBeLessThan(cycles[0].seconds / 2);
  });

  it('are few in a short run, so that first fit does not take its time', () => {
    expect(cyclesOf(1).length).toBeLessThanOrEqual(4);
  });
});
