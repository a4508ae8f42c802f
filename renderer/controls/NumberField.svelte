<script lang="ts">
  import Field, { type FieldProps } from './Field.svelte';
  import { formatNumber, parseNumber } from './lengths.ts';

  interface Props extends FieldProps {
    value: number | undefined;
    onchange: (value: number) => void;
    /** Lets the field be emptied. */
    onclear?: () => void;
    whole?: boolean;
    min?: number;
    max?: number;
  }

  let { value, onchange, onclear, whole = false, min = 0, max = 1e9, ...rest }: Props = $props();

  function accept(text: string) {
    if (!text && onclear) return onclear();
    const number = parseNumber(text);
    if (number === undefined || (whole && !Number.isInteger(number)))
      return whole ? 'Type a whole number' : 'Type a number';
    if (number < min) return `At least ${min}`;
    if (number > max) return `At most ${max}`;
    onchange(number);
  }
</script>

<Field text={value === undefined ? '' : formatNumber(value, 4)} {accept} {...rest} />
