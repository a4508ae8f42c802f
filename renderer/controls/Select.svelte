<script lang="ts" generics="const T">
  interface Props {
    label: string;
    /** Keeps the label for screen readers only. */
    bare?: boolean;
    value: T;
    options: readonly (readonly [value: T, name: string])[];
    onchange: (value: T) => void;
    disabled?: boolean;
  }

  let { label, bare = false, value, options, onchange, disabled }: Props = $props();
  const id = $props.id();
</script>

<div class="field">
  <span class={{ unseen: bare }}><label for={id}>{label}</label></span>
  <select {id} {disabled} bind:value={() => value, onchange}>
    {#each options as [option, name] (option)}<option value={option}>{name}</option>{/each}
  </select>
</div>
