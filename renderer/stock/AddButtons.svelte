<script lang="ts">
  import Button from '../controls/Button.svelte';
  import type { StockKind } from './describe.ts';

  let { kind, onadd }: { kind: 'plain' | 'quiet'; onadd: (kind: StockKind) => void } = $props();

  const NAMES: [StockKind, string][] = [
    ['sheet', 'Sheet'],
    ['remnant', 'Remnant'],
    ['roll', 'Roll'],
  ];
</script>

<div class={['row', kind]}>
  {#each NAMES as [stock, name] (stock)}
    <Button {kind} icon="plus" label="Add {stock}" onclick={() => onadd(stock)}>{name}</Button>
  {/each}
</div>

<style>
  .quiet {
    gap: 0;
    margin-right: -5px;
  }
  .row.quiet > :global(button) {
    gap: 1px;
    padding: 0 6px 0 3px;
  }
</style>
