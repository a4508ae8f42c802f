<script lang="ts">
  import Button from '../controls/Button.svelte';
  import Check from '../controls/Check.svelte';
  import LengthField from '../controls/LengthField.svelte';
  import { formatLength } from '../controls/lengths.ts';
  import { changeSettings, settings } from '../state/settings.svelte.ts';
  import { sameSize, STANDARD_SIZES, type Size } from './sizes.ts';

  let { size, onchange }: { size: Size; onchange: (size: Size) => void } = $props();

  const standard = $derived(STANDARD_SIZES[settings.units]);
  const isAmong = (sizes: Size[], one: Size) => sizes.some((other) => sameSize(one, other));
  const sizes = $derived([...standard, ...settings.sheetSizes.filter((own) => !isAmong(standard, own))]);

  function keep(kept: boolean) {
    const others = settings.sheetSizes.filter((own) => !sameSize(own, size));
    changeSettings({ sheetSizes: kept ? [...others, size] : others });
  }
</script>

<div class="sizes" role="group" aria-label="Sizes">
  {#each sizes as one (one.join())}
    <Button pressed={sameSize(one, size)} onclick={() => onchange([...one])}>
      {one.map((side) => formatLength(side, settings.units)).join(' × ')}
    </Button>
  {/each}
</div>
<div class="pair">
  <LengthField label="Length" value={size[0]} min={0.1} onchange={(length) => onchange([length, size[1]])} />
  <LengthField label="Width" value={size[1]} min={0.1} onchange={(width) => onchange([size[0], width])} />
</div>
<Check
  label="Keep this size in the list"
  checked={isAmong(sizes, size)}
  disabled={isAmong(standard, size)}
  onchange={keep}
/>

<style>
  .sizes {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: 6px;
    font-variant-numeric: tabular-nums;
  }
</style>
