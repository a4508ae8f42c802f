<script lang="ts">
  interface Props {
    label: string;
    checked: boolean;
    onchange: (checked: boolean) => void;
    disabled?: boolean;
    title?: string;
  }

  let { label, checked, onchange, disabled, title }: Props = $props();
</script>

<label class="row" {title}><input type="checkbox" {disabled} bind:checked={() => checked, onchange} />{label}</label>
