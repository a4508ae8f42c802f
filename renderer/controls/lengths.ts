export type Units = 'mm' | 'in';

export const MM_PER_UNIT: Record<Units, number> = { mm: 1, in: 25.4 };

const SUFFIXES: [RegExp, number][] = [
  [/mm$/, 1],
  [/cm$/, 10],
  [/m$/, 1000],
  [/("|″|”|''|in|inch|inches)$/, 25.4],
  [/('|′|’|ft|foot|feet)$/, 304.8],
];

/** Reads `12.7`, `12,7`, `1/2` or `1 1/2`. Refuses `1,500`, which is one and a half to some and 1500 to others. */
export function parseNumber(text: string): number | undefined {
  const [, minus, digits] = /^([-−]?)\s*(.*)$/s.exec(text.trim())!;
  const sign = minus ? -1 : 1;
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) return undefined;
  if (/^(\d+[.,]?\d*|[.,]\d+)$/.test(digits)) return sign * Number(digits.replace(',', '.'));
  const fraction = /^(?:(\d+)[\s-]+)?(\d+)\s*\/\s*(0*[1-9]\d*)$/.exec(digits);
  return fraction ? sign * (Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3])) : undefined;
}

/** Millimetres from what was typed: a number in `units`, or with a unit of its own (`1/2"`, `0.5 in`, `3 m`, `4' 6"`). */
export function parseLength(typed: string, units: Units): number | undefined {
  const text = typed.trim().toLowerCase();
  const feet = /^(\d+)\s*(?:'|′|’|ft)[\s-]*(\d.*)$/.exec(text);
  if (feet) {
    const rest = parseLength(feet[2], 'in');
    return rest === undefined ? undefined : tidy(Number(feet[1]) * 304.8 + rest);
  }
  const [suffix, scale] = SUFFIXES.find(([pattern]) => pattern.test(text)) ?? [/$/, MM_PER_UNIT[units]];
  const number = parseNumber(text.replace(suffix, ''));
  return number === undefined ? undefined : tidy(number * scale);
}

/** Drops the binary noise of a conversion: 3 inches are 76.2 mm, not 76.19999999999999. */
const tidy = (value: number): number => Number(value.toPrecision(14));

/** At most `places` decimals, with no trailing zeros and no thousands separator. */
export const formatNumber = (value: number, places = 0): string => String(Number(value.toFixed(places)) + 0);

/** The number alone. `places` counts in millimetres; inches get one more. */
export function formatLength(mm: number, units: Units, places = 1): string {
  return formatNumber(mm / MM_PER_UNIT[units], units === 'in' ? places + 1 : places);
}
