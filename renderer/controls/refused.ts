/** A field that refused what was typed still stands for its old value. Puts the cursor in such a field, if there is one. */
export function focusRefused(within: ParentNode = document): boolean {
  const field = within.querySelector<HTMLElement>('[aria-invalid="true"]');
  field?.focus();
  return field !== null;
}
