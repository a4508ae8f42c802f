import { expect, test } from 'vitest';
import { mutant, tryReading } from '../../bench/readers/mutate.ts';
import { SAMPLES } from '../../bench/readers/samples.ts';

test.each(Object.keys(SAMPLES))('a damaged %s is read soundly or refused by name', (name) => {
  const outcomes = Array.from({ length: 120 }, (_, seed) => tryReading(name, mutant(name, SAMPLES[name], seed)));
  expect(new Set(outcomes)).toEqual(new Set(['read', 'refused']));
});
