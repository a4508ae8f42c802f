import { call } from '../api/index.ts';
import { toast } from '../controls/toasts.svelte.ts';
import { work } from '../state/work.svelte.ts';

export async function undoCut(jobId: number): Promise<void> {
  await call('rack.undoCut', { jobId });
  if (work.id === jobId) work.cut = null;
  toast('The cut is undone: its stock is back on the rack, and its remnants are off it.');
}
