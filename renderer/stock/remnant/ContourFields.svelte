<!-- @component The chosen contour in figures: a circle, a rectangular zone, or a list of corners. -->
<script lang="ts">
  import { boxLength, boxRing, boxWidth } from '../../../cad/geometry/box.ts';
  import { circleContour, contourBox, edgeLength } from '../../../cad/geometry/contour.ts';
  import type { Contour } from '../../../cad/geometry/types.ts';
  import LengthField from '../../controls/LengthField.svelte';
  import { cornerAfter, isCircle, isRectangle, moveCorner, setEdgeLength } from './edits.ts';
  import type { Shape } from './shape.svelte.ts';

  let { shape }: { shape: Shape } = $props();

  /** A traced outline has hundreds of corners; only those around the chosen one are listed. */
  const MOST_ROWS = 24;
  const ANYWHERE = -1e6;

  const contour = $derived(shape.contour);
  const first = $derived(Math.max(0, Math.min((shape.corner ?? 0) - MOST_ROWS / 2, contour.length - MOST_ROWS)));
  const rows = $derived([...contour.keys()].slice(first, first + MOST_ROWS));

  const simple = $derived.by(() => {
    const box = contourBox(contour);
    const [x, y, length, width] = [box.minX, box.minY, boxLength(box), boxWidth(box)];
    if (isCircle(contour)) {
      const make = ([x, y, diameter]: number[]) => circleContour(x, y, diameter / 2);
      return { names: ['Centre X', 'Centre Y', 'Diameter'], values: [x + length / 2, y + width / 2, length], make };
    }
    if (!shape.index || !isRectangle(contour)) return undefined;
    const make = ([minX, minY, l, w]: number[]) => boxRing({ minX, minY, maxX: minX + l, maxY: minY + w });
    return { names: ['Left', 'Bottom', 'Zone length', 'Zone width'], values: [x, y, length, width], make };
  });

  function change(changed: Contour) {
    shape.change(changed);
    shape.refit();
  }
</script>

{#if simple}
  <div class="pair">
    {#each simple.names as label, i (label)}
      <LengthField
        {label}
        value={simple.values[i]}
        min={i < 2 ? ANYWHERE : 0.1}
        onchange={(value) => change(simple.make(simple.values.with(i, value)))}
      />
    {/each}
  </div>
{:else}
  <ol>
    <li class="muted small" aria-hidden="true"><span></span><span>X</span><span>Y</span><span>Edge to next</span></li>
    {#each rows as i (i)}
      {@const [x, y] = contour[i]}
      <li aria-current={i === shape.corner} onfocusin={() => shape.choose(shape.index, i)}>
        <span class="number muted small">{i + 1}</span>
        {#each ['X', 'Y'] as axis, k (axis)}
          <LengthField
            bare
            label="{axis} of corner {i + 1}"
            unit={undefined}
            min={ANYWHERE}
            value={contour[i][k]}
            onchange={(value) => change(moveCorner(contour, i, k ? [x, value] : [value, y]))}
          />
        {/each}
        <LengthField
          bare
          label="Length of edge {i + 1}"
          unit={undefined}
          min={0.1}
          value={edgeLength(contour[i], cornerAfter(contour, i))}
          onchange={(length) => change(setEdgeLength(contour, i, length))}
        />
      </li>
    {/each}
  </ol>
  {#if contour.length > MOST_ROWS}
    <p class="muted small">{contour.length} corners in all. Click one on the drawing to list its neighbours.</p>
  {/if}
{/if}

<style>
  li {
    display: grid;
    grid-template-columns: 20px repeat(3, minmax(0, 1fr));
    gap: 4px;
    margin: 0 -4px;
    padding: 2px 4px;
    border-radius: var(--radius);
  }
  .number {
    line-height: var(--control);
  }
  li[aria-current='true'] {
    background: var(--accent-soft);
  }
</style>
