<script lang="ts">
  import Dialog from '../controls/Dialog.svelte';
  import { SHORTCUTS } from './shortcuts.ts';

  let { onclose }: { onclose: () => void } = $props();

  const MOUSE = [
    { what: 'Zoom at the pointer', shown: 'Wheel' },
    { what: 'Pan from anywhere', shown: 'Right-drag' },
    { what: 'Select several parts', shown: 'Shift+drag' },
    { what: 'Move without sliding to contact', shown: 'Alt+drag' },
  ];
  const control = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl+';
</script>

<Dialog title="Keyboard and mouse" size="medium" {onclose}>
  <div class="groups">
    {#each Object.entries({ ...SHORTCUTS, Mouse: MOUSE }) as [group, shortcuts] (group)}
      <section class="stack">
        <h3>{group}</h3>
        <dl class="figures">
          {#each shortcuts as { what, shown } (what)}
            <dt>{what}</dt>
            <dd>
              {#each shown.replace('Ctrl+', control).split(' ') as key (key)}<kbd>{key}</kbd>{/each}
            </dd>
          {/each}
        </dl>
      </section>
    {/each}
  </div>
</Dialog>

<style>
  .groups {
    columns: 2;
    column-gap: 36px;
  }
  section {
    padding-bottom: 18px;
    break-inside: avoid;
  }
  .figures dt {
    color: var(--text);
  }
  dd {
    white-space: nowrap;
  }
  kbd {
    margin-left: 3px;
    padding: 1px 5px;
    border: 1px solid var(--line);
    border-radius: 4px;
    background: var(--sunken);
    font: inherit;
    font-size: 11.5px;
  }
</style>
