<!-- @component What the plan takes on the machine, and what to mind before cutting it. -->
<script lang="ts">
  import { plural, showDistance, showDuration, showMoney, showPercent } from '../controls/format.ts';
  import { formatNumber } from '../controls/lengths.ts';
  import { toastError } from '../controls/toasts.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import { stage } from '../state/stage.svelte.ts';
  import { work } from '../state/work.svelte.ts';
  import { inWorker } from '../worker/index.ts';
  import { machines } from './machines.svelte.ts';
  import { player } from './player.svelte.ts';
  import type { cutting } from './tasks.ts';

  type Found = ReturnType<typeof cutting>;

  const POUNDS_PER_KG = 2.20462;

  let found = $state.raw<Found>();
  let outdated = $state(false);

  $effect(() => {
    const wanted = new AbortController();
    outdated = true;
    inWorker(
      'cutting',
      [work.job, work.plan!, machines.cutter, $state.snapshot(settings.leftover)],
      wanted.signal,
    ).then(
      (result) => wanted.signal.aborted || ([found, outdated] = [result, false]),
      (error) => wanted.signal.aborted || toastError(error),
    );
    return () => wanted.abort();
  });

  const showWeight = (kg: number) =>
    settings.units === 'mm' ? `${formatNumber(kg, 1)} kg` : `${formatNumber(kg * POUNDS_PER_KG, 1)} lb`;

  function visit({ layout, at }: Found['problems'][number]) {
    stage.show(layout);
    stage.view?.fit(at);
    player.shown = true;
  }
</script>

{#if found}
  {@const { cutLength, pierces, seconds, weight, machineCost, stockCost, cost, saved } = found.figures}
  {@const fatal = found.problems.some((problem) => problem.fatal)}
  <dl class={['figures', { outdated }]} aria-label="Cutting" aria-busy={outdated}>
    <dt>Cut length</dt>
    <dd>{showDistance(cutLength)}</dd>
    <dt>Pierces</dt>
    <dd>{pierces}</dd>
    {#if seconds !== undefined}
      <dt>Machine time</dt>
      <dd>{showDuration(seconds)}</dd>
    {/if}
    {#if weight !== undefined}
      <dt>Weight of parts</dt>
      <dd>{showWeight(weight)}</dd>
    {/if}
    {#if machineCost !== undefined}
      <dt>{stockCost === undefined ? 'Machine cost' : 'Cost with machine'}</dt>
      <dd>{showMoney(cost!)}</dd>
    {/if}
  </dl>
  {#if saved && saved.cutLength > 0}
    <p class="note good">
      Common lines save {showDistance(saved.cutLength)} of cut ({showPercent(
        saved.cutLength / (cutLength + saved.cutLength),
      )}) and {saved.pierces < 0 ? 'add ' : ''}{plural(Math.abs(saved.pierces), 'pierce')}.
    </p>
  {:else if saved}
    <p class="note">No edges of this plan face each other across just the kerf, so no line is common.</p>
  {/if}
  {#if found.problems.length}
    <details class={['note', fatal ? 'danger' : 'warn']} open={fatal}>
      <summary
        >{fatal ? 'This machine cannot cut the plan' : `${plural(found.problems.length, 'thing')} to mind`}</summary
      >
      {#each found.problems as problem (problem.topic)}
        <button class="small" title="Show where" onclick={() => visit(problem)}>{problem.message}.</button>
      {/each}
    </details>
  {/if}
{/if}

<style>
  .outdated dd {
    opacity: 0.5;
  }
  summary {
    cursor: pointer;
  }
  button {
    display: block;
    margin-top: 6px;
  }
  button:hover {
    text-decoration: underline;
  }
</style>
