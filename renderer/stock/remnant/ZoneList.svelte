<script lang="ts">
  import { boxLength } from '../../../cad/geometry/box.ts';
  import { contourBox } from '../../../cad/geometry/contour.ts';
  import Button from '../../controls/Button.svelte';
  import { showBox, showLength } from '../../controls/format.ts';
  import ContourFields from './ContourFields.svelte';
  import { isCircle } from './edits.ts';
  import type { Pen } from './pen.svelte.ts';
  import type { Shape } from './shape.svelte.ts';

  let { shape, pen }: { shape: Shape; pen: Pen } = $props();

  function add(kind: 'hole' | 'clamp') {
    pen.draw();
    shape.addUsual(kind);
  }
</script>

<div class="kinds">
  <Button icon="plus" label="Add hole" onclick={() => add('hole')}>Hole</Button>
  <Button icon="plus" label="Add clamp" onclick={() => add('clamp')}>Clamp</Button>
  <Button icon="edit" label="Draw damage" pressed={pen.drawing === 'zone'} onclick={() => pen.draw('zone')}
    >Damage</Button
  >
</div>
{#each shape.profile.holes as zone, i (i)}
  {@const box = contourBox(zone)}
  {@const chosen = shape.index === i + 1}
  <div class={['zone row', { chosen }]}>
    <button class="grow clipped" aria-expanded={chosen} onclick={() => shape.choose(chosen ? 0 : i + 1)}>
      Zone {i + 1} <span class="muted">{isCircle(zone) ? `Ø ${showLength(boxLength(box))}` : showBox(box)}</span>
    </button>
    <Button kind="quiet" icon="close" label="Remove zone {i + 1}" onclick={() => shape.removeZone(i + 1)} />
  </div>
  {#if chosen}<div {@attach (fields) => fields.scrollIntoView({ block: 'nearest' })}>
      <ContourFields {shape} />
    </div>{/if}
{/each}

<style>
  .kinds {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: 6px;
  }
  .zone {
    margin-bottom: -4px;
    border-radius: var(--radius);
    background: var(--sunken);
  }
  .chosen {
    background: var(--accent-soft);
  }
  button {
    height: var(--control);
    padding: 0 8px;
  }
</style>
