import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatLength, parseLength } from '../../renderer/controls/lengths.ts';
import { parseAngles } from '../../renderer/parts/rotations.ts';

describe('a typed length', () => {
  it.each([
    ['12.7', 'mm', 12.7],
    [' 12,7 ', 'mm', 12.7],
    [',5', 'mm', 0.5],
    ['0,125', 'in', 3.175],
    ['1/2"', 'mm', 12.7],
    ['1/2”', 'mm', 12.7],
    ['0.5 in', 'mm', 12.7],
    ['1 1/2', 'in', 38.1],
    ['1-1/2"', 'mm', 38.1],
    ['3', 'in', 76.2],
    ['12,7 MM', 'in', 12.7],
    ['2.5cm', 'mm', 25],
    ['3 m', 'mm', 3000],
    ["8'", 'mm', 2438.4],
    ['4\' 6"', 'mm', 1371.6],
    ['-20', 'mm', -20],
  ])('%s in %s is %d mm', (text, units, mm) => expect(parseLength(text, units)).toBe(mm));

  it.each(['', 'abc', 'mm', '1/0', '1.2.3', '1,500', '1e3', '0x10', '12 7', 'Infinity', '3 x 4'])(
    'refuses "%s"',
    (text) => expect(parseLength(text, 'mm')).toBeUndefined(),
  );

  it('reads back what it shows', () => {
    const check = (mm, units) => Math.abs(parseLength(formatLength(mm, units, 3), units) - mm) < 0.002;
    fc.assert(fc.property(fc.double({ min: 0, max: 1e6, noNaN: true }), fc.constantFrom('mm', 'in'), check), {
      seed: 1,
    });
  });
});

describe('typed angles', () => {
  it.each([
    ['0, 45, 90', [0, 45, 90]],
    ['0,90,180', [0, 90, 180]],
    ['0° 180°', [0, 180]],
    ['22,5; 45', [22.5, 45]],
    ['22,5 45', [22.5, 45]],
    ['-90, 270, 360', [0, 270]],
  ])('%s', (text, angles) => expect(parseAngles(text)).toEqual(angles));

  it.each(['', 'any', '0, x', '1.2.3'])('refuses "%s"', (text) => expect(parseAngles(text)).toBeUndefined());
});
