/** An attachment that scrolls its element into sight. */
export const reveal = (element: HTMLElement): void => element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
