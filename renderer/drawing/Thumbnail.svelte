<!-- @component A small picture of a part or a piece of stock. -->
<script lang="ts">
  import { boxLength, boxSize, boxWidth, growBox } from '../../cad/geometry/box.ts';
  import { contourBox } from '../../cad/geometry/contour.ts';
  import type { Profile } from '../../cad/geometry/types.ts';
  import { profileData } from './svg-path.ts';

  let { profile, fill = 'var(--sunken)', size = 36 }: { profile: Profile; fill?: string; size?: number } = $props();

  const tight = $derived(contourBox(profile.outline));
  const box = $derived(growBox(tight, boxSize(tight) / size));
</script>

<svg width={size} height={size} viewBox="{box.minX} {-box.maxY} {boxLength(box)} {boxWidth(box)}" aria-hidden="true">
  <path d={profileData(profile)} transform="scale(1 -1)" style:fill />
</svg>

<style>
  svg {
    flex: none;
  }
  path {
    fill-rule: evenodd;
    stroke: var(--ink);
    stroke-width: 0.6;
    vector-effect: non-scaling-stroke;
  }
</style>
