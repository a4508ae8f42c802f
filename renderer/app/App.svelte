<script lang="ts">
  import Button from '../controls/Button.svelte';
  import Toasts from '../controls/Toasts.svelte';
  import { isDark } from '../state/settings.svelte.ts';
  import { work } from '../state/work.svelte.ts';
  import { CuttingPanel, HistoryDialog, MarkAsCut, RackDialog, StockPanel } from './rooms.ts';

  let dialog = $state<'rack' | 'history'>();
  const onclose = () => (dialog = undefined);

  $effect(() => work.autosave());
  $effect.pre(() => {
    document.documentElement.dataset.theme = isDark() ? 'dark' : 'light';
  });
</script>

<div class="window">
  <header class="row">
    <Button kind="quiet" icon="rack" onclick={() => (dialog = 'rack')}>Rack</Button>
    <Button kind="quiet" icon="history" onclick={() => (dialog = 'history')}>History</Button>
  </header>
  <aside inert={work.busy}><StockPanel /></aside>
  <main></main>
  <aside>
    {#if work.plan}<CuttingPanel /><MarkAsCut />{/if}
  </aside>
</div>
{#if dialog === 'rack'}<RackDialog {onclose} />{:else if dialog === 'history'}<HistoryDialog {onclose} />{/if}
<Toasts />

<style>
  .window {
    display: grid;
    grid-template: 46px minmax(0, 1fr) / 300px minmax(0, 1fr) 288px;
    height: 100vh;
  }
  header {
    grid-column: 1 / -1;
  }
  main {
    background: var(--desk);
  }
</style>
