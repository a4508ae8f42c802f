import type { Component } from 'svelte';

const found = import.meta.glob<Component<{ onclose?: () => void }>>(
  [
    '../stock/StockPanel.svelte',
    '../rack/{RackDialog,MarkAsCut}.svelte',
    '../history/HistoryDialog.svelte',
    '../cutting/CuttingPanel.svelte',
  ],
  { eager: true, import: 'default' },
);

/** Under Parts, on the left: a `Section` that edits `work.job.stock`, material and thickness. */
export const StockPanel = found['../stock/StockPanel.svelte'];
/** Opened from the top bar; each takes `onclose`. */
export const RackDialog = found['../rack/RackDialog.svelte'];
export const HistoryDialog = found['../history/HistoryDialog.svelte'];
/** In Result, 264 px wide, while there is a legal plan and no run: the button and what the remnants saved. */
export const MarkAsCut = found['../rack/MarkAsCut.svelte'];
/** In Result, while there is no run: the machine and, with a plan, its figures and toolpath. */
export const CuttingPanel = found['../cutting/CuttingPanel.svelte'];
