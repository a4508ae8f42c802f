<script lang="ts">
  import { call, saveFiles, type JobSummary, type RunSummary } from '../api/index.ts';
  import Button from '../controls/Button.svelte';
  import { plural } from '../controls/format.ts';
  import { toast, toastError } from '../controls/toasts.svelte.ts';
  import { undoCut } from '../rack/undo-cut.ts';
  import { work } from '../state/work.svelte.ts';
  import { dotted, showDay, showMaterial } from '../stock/describe.ts';
  import Comparison from './Comparison.svelte';
  import Picture from './Picture.svelte';
  import RunTable from './RunTable.svelte';

  interface Props {
    job: JobSummary;
    onopen: (id: number) => Promise<void>;
    /** The history has changed; `choose` is the job to show. */
    onchange: (choose?: number) => Promise<void>;
  }

  let { job, onopen, onchange }: Props = $props();

  let runs = $state.raw<RunSummary[]>();
  let ticked = $state.raw<RunSummary[]>([]);
  const id = $derived(job.id);
  $effect(() => void call('runs.list', { jobId: id }).then((found) => (runs = found), toastError));

  const attempt = (action: () => Promise<unknown>) => () => action().catch(toastError);
  const duplicate = async () => onchange((await call('jobs.duplicate', { id })).id);
  const uncut = () => undoCut(id).then(() => onchange(id));

  async function saveFile() {
    await saveFiles([await call('jobs.toFile', await call('jobs.open', { id, peek: true }))], job.name);
  }

  async function remove() {
    const [{ id, name }, refresh] = [job, onchange];
    await call('jobs.delete', { id });
    if (id === work.id) work.discard();
    const restore = () => call('jobs.restore', { id }).then(() => refresh(id));
    toast(`“${name}” is deleted.`, { label: 'Undo', run: attempt(restore) });
    await refresh();
  }

  /** One undoable step in the job, so that the plan it had is not lost. */
  async function goBackTo(run: RunSummary) {
    const { job: nested, plan } = await call('runs.open', { id: run.id });
    await onopen(id);
    const job = { ...nested, name: work.job.name, locked: undefined };
    work.step('go back to a run', { job, plan, state: { ...work.state, stale: false, trail: undefined } });
  }
</script>

<section class="stack" aria-label="Chosen job">
  <header class="row">
    <div class="grow">
      <h2 class="clipped">{job.name}</h2>
      <p class="muted small clipped">
        {dotted(`Job ${id}`, showMaterial(job), `${plural(job.partKinds, 'kind')} of part`)}
      </p>
    </div>
    <Button kind="quiet" icon="trash" label="Delete" disabled={work.busy && id === work.id} onclick={attempt(remove)} />
    <Button icon="file" onclick={attempt(saveFile)}>Save as file</Button>
    <Button icon="copy" onclick={attempt(duplicate)}>Duplicate</Button>
    <Button kind="primary" disabled={work.busy} onclick={attempt(() => onopen(id))}>Open</Button>
  </header>
  {#if work.busy}<p class="note warn">Stop the run to open another job.</p>{/if}
  {#if ticked.length === 2}
    <Comparison runs={ticked.toSorted((a, b) => a.id - b.id)} all={runs ?? []} />
  {:else if job.thumbnail}
    <div class="picture"><Picture thumbnail={(ticked[0] ?? job).thumbnail} /></div>
  {/if}
  {#if job.cutAt}
    <div class="note row">
      <span class="grow">Cut on {showDay(job.cutAt)}. To cut it again, duplicate it.</span>
      <Button onclick={attempt(uncut)}>Undo cut</Button>
    </div>
  {/if}
  {#if runs?.length}
    <RunTable {runs} bind:ticked onuse={job.cutAt ? undefined : (run) => goBackTo(run).catch(toastError)} />
  {:else if runs}
    <p class="muted">This job has no runs of its own yet.</p>
  {/if}
</section>

<style>
  section {
    position: relative;
    padding: 12px 16px 16px;
    overflow-y: auto;
  }
  section > :global(*) {
    flex: none;
  }
  .picture {
    height: 280px;
    padding: 14px;
    border-radius: var(--radius);
    background: var(--desk);
  }
</style>
