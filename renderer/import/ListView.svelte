<!-- @component A parts list as it was understood, row by row. -->
<script lang="ts">
  import { contourBox } from '../../cad/geometry/contour.ts';
  import type { ListRow } from '../../cad/import/index.ts';
  import Button from '../controls/Button.svelte';
  import { plural, showBox } from '../controls/format.ts';
  import { showMaterial } from '../stock/describe.ts';
  import { chooseFiles } from './intake.ts';
  import { review, type ListEntry } from './review.svelte.ts';

  let { list }: { list: ListEntry } = $props();

  const missing = $derived(list.rows.filter((row) => review.missing.includes(row)));
  const metals = $derived(review.groups.filter((group) => group !== review.loose));

  function statusOf(row: ListRow): [text: string, sound: boolean] {
    if (row.shape) return [showBox(contourBox(row.shape.outline)), true];
    const entry = review.entryFor(row.file);
    if (!entry) return [`${row.file} is missing`, false];
    return entry.blocked && !entry.reading ? [`${entry.name} needs a look`, false] : [entry.name, true];
  }
</script>

<div class="stack list">
  {#if missing.length}
    <div class="note warn row">
      <span class="grow"
        >The list names {plural(missing.length, 'drawing')} that did not come with it. Drop them or their folder here.</span
      >
      <Button onclick={chooseFiles}>Choose the drawings…</Button>
    </div>
  {/if}
  {#if metals.length > 1}<p class="note">
      The list holds {metals.length} metals, and each becomes a job of its own.
    </p>{/if}
  {#each list.notes as note, i (i)}<p class="note muted">{note}</p>{/each}
  <table>
    <thead><tr><th>Row</th><th>Part</th><th>Quantity</th><th>Metal</th><th>Drawing or size</th></tr></thead>
    <tbody>
      {#each list.rows as row (row)}
        {@const [status, sound] = statusOf(row)}
        <tr
          ><td class="muted">{row.row}</td><td>{row.name}</td><td>{row.quantity}</td><td>{showMaterial(row)}</td><td
            class={sound ? 'muted' : 'unsound'}>{status}</td
          ></tr
        >
      {/each}
    </tbody>
  </table>
</div>

<style>
  .list {
    padding: 16px;
  }
  td {
    overflow-wrap: anywhere;
  }
  .unsound {
    color: var(--danger);
  }
</style>
