import { isDark } from '../state/settings.svelte.ts';

/** Neighbours in the list are far apart in hue. None is red: red means a collision. */
const HUES = [212, 38, 152, 268, 186, 84, 310, 54, 236, 122, 24, 286];

/** The fill of the part at this place in the job's list. */
export function partColour(index: number): string {
  const round = Math.floor(index / HUES.length);
  const hue = HUES[index % HUES.length] + ((round * 7) % 15);
  const shade = [0, -10, 7][round % 3];
  return isDark() ? `hsl(${hue}, 42%, ${55 + shade}%)` : `hsl(${hue}, 62%, ${75 + shade}%)`;
}
