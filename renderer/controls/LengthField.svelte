<!-- @component A length in millimetres, shown in the planner's units. Takes `12.7`, `12,7`, `1/2"` or `0.5 in`. -->
<script lang="ts">
  import { settings } from '../state/settings.svelte.ts';
  import Field, { type FieldProps } from './Field.svelte';
  import { showLength } from './format.ts';
  import { formatLength, parseLength } from './lengths.ts';

  interface Props extends FieldProps {
    value: number | undefined;
    onchange: (mm: number) => void;
    /** Lets the field be emptied. */
    onclear?: () => void;
    min?: number;
    max?: number;
  }

  let { value, onchange, onclear, min = 0, max = 1e6, ...rest }: Props = $props();

  function accept(text: string) {
    if (!text && onclear) return onclear();
    const mm = parseLength(text, settings.units);
    if (mm === undefined) return 'Type a length, such as 1500, 12.7 or 1/2"';
    if (mm < min) return `At least ${showLength(min, 3)}`;
    if (mm > max) return `At most ${showLength(max, 3)}`;
    onchange(mm);
  }
</script>

<Field
  text={value === undefined ? '' : formatLength(value, settings.units, 3)}
  unit={settings.units}
  {accept}
  {...rest}
/>
