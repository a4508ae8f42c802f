<script lang="ts">
  import { CuttingPanel, MarkAsCut } from '../app/rooms.ts';
  import Section from '../controls/Section.svelte';
  import { run } from '../nesting/run.svelte.ts';
  import { outcome } from '../state/outcome.svelte.ts';
  import { work } from '../state/work.svelte.ts';
  import Bound from './Bound.svelte';
  import Figures from './Figures.svelte';
  import MainAction from './MainAction.svelte';
  import Progress from './Progress.svelte';
  import Troubles from './Troubles.svelte';

  const finished = $derived(outcome.cuttable && !work.busy);
</script>

<MainAction />
<Section title="Result">
  <div class="stack">
    <Troubles />
    {#if outcome.figures?.layouts.length}
      <Figures figures={outcome.figures} />
    {:else if !work.busy && !work.plan}
      <p class="muted">{run.obstacle ?? 'Ready to nest.'} The sheets to pull, the yield and the cost will show here.</p>
    {/if}
    <Progress />
    {#if finished && !work.stale}<Bound />{/if}
    {#if !work.busy && CuttingPanel}<div class="room"><CuttingPanel /></div>{/if}
    {#if (finished || work.cut) && MarkAsCut}<div class="room"><MarkAsCut /></div>{/if}
  </div>
</Section>

<style>
  .room {
    padding-top: 10px;
    border-top: 1px solid var(--line);
  }
</style>
