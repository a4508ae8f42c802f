const COLOURS = ['#1d4ed8', '#0891b2', '#b45309', '#15803d', '#be185d', '#7c3aed', '#64748b'];
const FRAME = { left: 56, right: 560, top: 16, bottom: 300 };

/** An SVG of yields (0 to 1) against seconds, as steps. */
export function plotOf(curves: Map<string, [number, number][]>, seconds: number): string {
  const yields = [...curves.values()].flat().map(([, share]) => 100 * share);
  const [low, high] = [2 * Math.floor(Math.min(...yields) / 2), 2 * Math.floor(Math.max(...yields) / 2) + 2];
  const x = (at: number) => (FRAME.left + (FRAME.right - FRAME.left) * Math.min(1, at / seconds)).toFixed(1);
  const y = (percent: number) =>
    (FRAME.bottom - ((FRAME.bottom - FRAME.top) * (percent - low)) / (high - low)).toFixed(1);
  const marks: string[] = [];
  for (let level = low; level <= high; level += 2) {
    marks.push(`<path d="M${FRAME.left} ${y(level)}H${FRAME.right}" stroke="#e2e8f0"/>`);
    marks.push(`<text x="${FRAME.left - 8}" y="${y(level)}" dy="4" text-anchor="end">${level} %</text>`);
  }
  for (let k = 0; k <= 5; k++) {
    marks.push(
      `<text x="${x((k * seconds) / 5)}" y="${FRAME.bottom + 20}" text-anchor="middle">${(k * seconds) / 5} s</text>`,
    );
  }
  [...curves].forEach(([name, points], k) => {
    const steps = points.map(([at, share], i) => (i ? `H${x(at)}V${y(100 * share)}` : `M${x(at)} ${y(100 * share)}`));
    marks.push(`<path d="${steps.join('')}H${FRAME.right}" fill="none" stroke="${COLOURS[k]}" stroke-width="2"/>`);
    marks.push(`<text x="${FRAME.right + 14}" y="${FRAME.top + 12 + 20 * k}" fill="${COLOURS[k]}">${name}</text>`);
  });
  const open = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 690 332" font-family="sans-serif" font-size="12">';
  return `${open}\n<rect width="690" height="332" fill="white"/>\n${marks.join('\n')}\n</svg>\n`;
}
