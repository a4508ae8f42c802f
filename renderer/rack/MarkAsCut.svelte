<script lang="ts">
  import { savingOf } from '../../cad/remnant/saving.ts';
  import Button from '../controls/Button.svelte';
  import { plural, showArea, showMoney } from '../controls/format.ts';
  import { toastError } from '../controls/toasts.svelte.ts';
  import { work } from '../state/work.svelte.ts';
  import { showDay } from '../stock/describe.ts';
  import CutDialog from './CutDialog.svelte';
  import { undoCut } from './undo-cut.ts';

  let asking = $state(false);
  const saving = $derived(work.plan && savingOf(work.job, work.plan));
  const worth = $derived(saving?.cost && saving.cost > 0 ? `, worth ${showMoney(saving.cost)}` : '');
</script>

<div class="stack">
  {#if saving}
    <p class="note good small">
      {plural(saving.remnants, 'remnant')} saved at least {showArea(saving.area)} of new sheet{worth}.{saving.whole
        ? ' No new sheet is needed.'
        : ''}
    </p>
  {/if}
  {#if work.cut}
    {@const numbers = work.cut.remnants.map(({ stock }) => stock.id).join(', ')}
    <div class="note row">
      <div class="grow small">
        <p>Cut on {showDay(work.cut.cutAt)}</p>
        {#if numbers}<p class="muted">It left {numbers}</p>{/if}
      </div>
      <Button onclick={() => undoCut(work.id!).catch(toastError)}>Undo cut</Button>
    </div>
  {:else}
    <Button icon="cut" onclick={() => (asking = true)}>Mark as cut</Button>
  {/if}
</div>

{#if asking && work.plan}<CutDialog job={work.job} plan={work.plan} onclose={() => (asking = false)} />{/if}
