import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decimal } from '../../cad/export/numbers.ts';

test.each([
  [12.5, 3, '12.5'],
  [-0.00104, 4, '-0.001'],
  [-0.0004, 3, '0'],
  [99.99996, 4, '100'],
  [1200, 0, '1200'],
  [1.005, 2, '1'],
  [1e-7, 9, '0.0000001'],
  [0.41421356237309515, 14, '0.4142135623731'],
  [123456.123456789, 9, '123456.123456789'],
])('%d to %d places is %s', (value, places, text) => expect(decimal(value, places)).toBe(text));

test('a decimal is the correctly rounded one, also beside a half', () => {
  const numbers = [fc.integer(), fc.integer({ min: 0, max: 10 }), fc.integer({ min: 0, max: 9 })];
  const rounds = fc.property(...numbers, (digits, shift, places) =>
    [digits, digits + 0.5].every((each) => {
      const value = each / 10 ** shift;
      return Number(decimal(value, places)) === Number(value.toFixed(places));
    }),
  );
  fc.assert(rounds, { seed: 1, numRuns: 5000 });
});
