<script lang="ts">
  import { isRemnant } from '../../cad/model/stock.ts';
  import { jobMaterial } from '../../cad/remnant/material.ts';
  import { call, type RackItem } from '../api/index.ts';
  import Dialog from '../controls/Dialog.svelte';
  import Icon from '../controls/Icon.svelte';
  import { toast } from '../controls/toasts.svelte.ts';
  import { work } from '../state/work.svelte.ts';
  import AddButtons from '../stock/AddButtons.svelte';
  import { kindOf, showMaterial, showStockSize, type StockKind } from '../stock/describe.ts';
  import type { Entry } from '../stock/entry.ts';
  import StockEditor from '../stock/StockEditor.svelte';
  import { rack } from './rack.svelte.ts';
  import RackRow from './RackRow.svelte';

  let { onclose }: { onclose: () => void } = $props();

  let text = $state('');
  let editing = $state.raw<{ kind: StockKind; item?: RackItem }>();
  // Another window may have changed it.
  rack.refresh();

  function matches({ stock, location, parent }: RackItem) {
    const words = [stock.id, kindOf(stock), showMaterial(stock), showStockSize(stock), location, parent?.job].join(' ');
    return text.split(/\s+/).every((word) => words.toLowerCase().includes(word.toLowerCase()));
  }

  const found = $derived(rack.items?.filter(matches) ?? []);
  /** By material and thickness, as a rack is laid out; remnants first. */
  const groups = $derived.by(() => {
    const nameOf = ({ stock }: RackItem) => showMaterial(stock) || 'No material given';
    const names = [...new Set(found.map(nameOf))].sort((a, b) => a.localeCompare(b, undefined, { numeric: true }));
    const sorted = found.toSorted((a, b) => +isRemnant(b.stock) - +isRemnant(a.stock));
    return names.map((name) => ({ name, items: sorted.filter((item) => nameOf(item) === name) }));
  });

  async function save({ stock, location = '', rollLength }: Entry, item?: RackItem) {
    if (item) await call('rack.update', { key: item.key, stock, location, rollLength });
    else toast(`It is on the rack as ${(await call('rack.add', { stock, location, rollLength })).stock.id}.`);
  }
</script>

<Dialog title="Rack" size="large" {onclose}>
  <div class="rack">
    <div class="bar row">
      <div class="search">
        <input
          type="search"
          aria-label="Search the rack"
          placeholder="Search number, material or place"
          bind:value={text}
        />
      </div>
      <span class="grow"></span>
      <AddButtons kind="plain" onadd={(kind) => (editing = { kind })} />
    </div>
    <div class="list">
      {#if found.length}
        <table>
          <thead>
            <tr>
              <th colspan="2">Number</th><th>Size</th><th>On hand</th><th>Price</th><th>Came from</th><th>Location</th>
              <th><span class="unseen">Actions</span></th>
            </tr>
          </thead>
          {#each groups as { name, items } (name)}
            <tbody>
              <tr><th class="group" colspan="8" scope="rowgroup">{name}</th></tr>
              {#each items as item (item.key)}
                <RackRow {item} onedit={() => (editing = { kind: kindOf(item.stock), item })} />
              {/each}
            </tbody>
          {/each}
        </table>
      {:else if rack.items?.length}
        <p class="empty muted">Nothing on the rack matches “{text}”.</p>
      {:else if rack.items}
        <div class="empty stack muted">
          <Icon name="rack" size={36} />
          <h2>The rack is empty</h2>
          <p>
            Add the sheets and remnants that you hold. When you mark a job as cut, its sheets leave the rack and their
            leftovers come here, ready for the next job.
          </p>
        </div>
      {/if}
    </div>
  </div>
</Dialog>

{#if editing}
  {@const { kind, item } = editing}
  <StockEditor
    {kind}
    entry={item}
    forRack={jobMaterial(work.job)}
    onsave={(entry) => save(entry, item)}
    onclose={() => (editing = undefined)}
  />
{/if}

<style>
  .rack {
    display: grid;
    grid-template-rows: auto minmax(0, 1fr);
    height: 100%;
  }
  .bar {
    padding: 12px 16px;
  }
  .search {
    width: 320px;
  }
  .list {
    position: relative;
    padding: 0 16px 16px;
    overflow: auto;
  }
  thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--panel);
  }
  .group {
    background: var(--sunken);
    color: var(--text);
    font-weight: 600;
  }
  .empty {
    align-items: center;
    max-width: 380px;
    margin: 120px auto 0;
    text-align: center;
  }
  h2 {
    color: var(--text);
  }
</style>
