<!-- @component Adds or edits one sheet size, roll or remnant, for a job or for the rack. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Stock } from '../../cad/model/job.ts';
  import type { Material } from '../../cad/remnant/material.ts';
  import { stockFault } from '../../cad/remnant/stock-fault.ts';
  import Button from '../controls/Button.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { plural } from '../controls/format.ts';
  import LengthField from '../controls/LengthField.svelte';
  import { toastError } from '../controls/toasts.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import type { StockKind } from './describe.ts';
  import type { Entry } from './entry.ts';
  import EntryFields from './EntryFields.svelte';
  import ShapeEditor from './remnant/ShapeEditor.svelte';
  import SheetSize from './SheetSize.svelte';
  import { STANDARD_SIZES } from './sizes.ts';

  interface Props {
    kind: StockKind;
    /** What to edit; without it, something new is added. */
    entry?: Entry;
    /** The metal of something new for the rack. */
    forRack?: Material;
    onsave: (entry: Entry) => unknown;
    onclose: () => void;
  }

  let { kind, entry: given, forRack, onsave, onclose }: Props = $props();

  function fresh(): Entry {
    const [length, width] = settings.sheetSizes.at(-1) ?? STANDARD_SIZES[settings.units][2];
    const stock = { id: '', ...{ sheet: { length, width }, roll: { width }, remnant: { cost: 0 } }[kind] };
    return forRack ? { stock: { ...stock, ...forRack, quantity: 1 }, location: '' } : { stock };
  }

  let entry = $state.raw(untrack(() => given ?? fresh()));
  let zoning = $state(false);
  let saving = $state(false);
  let form = $state<HTMLElement>();
  const title = $derived(`${given ? 'Edit' : 'Add'} ${kind}${given?.stock.rack ? ` ${given.stock.id}` : ''}`);
  const action = $derived(given ? 'Save' : forRack ? 'Add to rack' : 'Add to job');
  const fault = $derived(kind === 'sheet' ? stockFault(entry.stock)?.message : undefined);

  const change = (fields: Partial<Stock>) => (entry = { ...entry, stock: { ...entry.stock, ...fields } });

  async function save() {
    // A field that refused what was typed still stands for its old value.
    const refused = form?.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (refused) return refused.focus();
    saving = true;
    try {
      await onsave(entry);
      onclose();
    } catch (error) {
      toastError(error);
    }
    saving = false;
  }
</script>

{#if kind === 'remnant'}
  <ShapeEditor {title} {action} stock={entry.stock} onsave={(shape) => !saving && change(shape) && save()} {onclose}>
    <EntryFields {kind} bind:entry />
  </ShapeEditor>
{:else}
  <Dialog {title} {onclose}>
    <div class="stack" bind:this={form}>
      {#if kind === 'sheet'}
        <SheetSize
          size={[entry.stock.length!, entry.stock.width!]}
          onchange={([length, width]) => change({ length, width })}
        />
      {:else}
        <LengthField label="Width" value={entry.stock.width} min={0.1} onchange={(width) => change({ width })} />
      {/if}
      <EntryFields {kind} bind:entry />
      {#if fault}<p class="note danger" role="alert">{fault}</p>{/if}
    </div>
    {#snippet footer()}
      {#if kind === 'sheet'}
        {@const zones = entry.stock.holes?.length}
        <Button kind="quiet" icon="edit" onclick={() => (zoning = true)}>
          {zones ? plural(zones, 'zone') : 'Clamps and damage'}…
        </Button>
      {/if}
      <span class="grow"></span>
      <Button onclick={onclose}>Cancel</Button>
      <Button kind="primary" disabled={saving || !!fault} onclick={save}>{action}</Button>
    {/snippet}
  </Dialog>
  {#if zoning}
    <ShapeEditor
      title="Clamps and damage"
      action="Done"
      stock={entry.stock}
      onsave={({ holes }) => change({ holes }) && (zoning = false)}
      onclose={() => (zoning = false)}
    />
  {/if}
{/if}
