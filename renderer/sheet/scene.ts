import type { Profile } from '../../cad/geometry/types.ts';
import type { Part } from '../../cad/model/job.ts';
import type { Placement } from '../../cad/model/plan.ts';
import { partColour } from '../theme/part-colours.ts';
import { isDark } from '../state/settings.svelte.ts';

export type Look = 'plain' | 'selected' | 'faulty' | 'struck' | 'lifted' | 'faded';

const TOKENS = ['desk', 'sheet', 'sheet-edge', 'ink', 'mark', 'accent', 'danger'] as const;
export type Palette = Record<(typeof TOKENS)[number], string>;

/** All that decides how a sheet is painted. */
export interface Scene {
  sheet: Profile;
  placements: readonly Placement[];
  parts: Map<string, { part: Part; colour: string }>;
  lookOf: (index: number) => Look;
  palette: Palette;
}

const palettes = new Map<boolean, Palette>();

/** A canvas cannot use CSS variables, so they are read from an element that wears the theme. */
function palette(): Palette {
  const dark = isDark();
  if (!palettes.has(dark)) {
    const probe = document.body.appendChild(document.createElement('div'));
    probe.dataset.theme = dark ? 'dark' : 'light';
    const style = getComputedStyle(probe);
    palettes.set(
      dark,
      Object.fromEntries(TOKENS.map((token) => [token, style.getPropertyValue(`--${token}`)])) as Palette,
    );
    probe.remove();
  }
  return palettes.get(dark)!;
}

export function sceneOf(
  parts: readonly Part[],
  sheet: Profile,
  placements: readonly Placement[],
  lookOf: Scene['lookOf'] = () => 'plain',
): Scene {
  const coloured = new Map(parts.map((part, i) => [part.id, { part, colour: partColour(i) }]));
  return { sheet, placements, parts: coloured, lookOf, palette: palette() };
}
