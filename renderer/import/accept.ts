import { fileStem, type PartGroup } from '../../cad/import/index.ts';
import type { Job } from '../../cad/model/job.ts';
import { sameMetal, type Material } from '../../cad/remnant/material.ts';
import { call } from '../api/index.ts';
import { dialogs } from '../app/dialogs.svelte.ts';
import { plural } from '../controls/format.ts';
import { toast, toastError } from '../controls/toasts.svelte.ts';
import { emptyJob, work } from '../state/work.svelte.ts';
import { showMaterial } from '../stock/describe.ts';
import { mergeParts } from './merge-parts.ts';
import { review } from './review.svelte.ts';

/** Where either leaves its material or thickness open, any will do. */
const suits = (job: Material, group: Material): boolean =>
  sameMetal(
    { material: job.material ?? group.material, thickness: job.thickness ?? group.thickness },
    { material: group.material ?? job.material, thickness: group.thickness ?? job.thickness },
  );

/** The open job takes the first group that suits its metal, and the drawings that no list names. */
function sortGroups(job: Job, groups: PartGroup[]): { here: PartGroup[]; elsewhere: PartGroup[] } {
  const first = groups.find((group) => group !== review.loose && suits(job, group));
  const here = groups.filter((group) => group === first || group === review.loose);
  return { here, elsewhere: groups.filter((group) => !here.includes(group)) };
}

/** Takes what the review has passed into the open job. Parts of another metal become jobs of their own. */
export async function acceptReview(replace: boolean): Promise<void> {
  const { groups, held, missing } = review;
  const { job } = work;
  const { here, elsewhere } = sortGroups(job, groups);
  const [source, ...others] = review.lists.length ? review.lists : review.entries.filter((entry) => entry.parts.length);
  const title = `${fileStem(source.name)}${others.length ? ` and ${others.length} more` : ''}`;
  const nameFor = (group: PartGroup) => [title, elsewhere.length && showMaterial(group)].filter(Boolean).join(': ');
  const jobFor = ({ material, thickness, parts }: PartGroup): Job => ({
    ...emptyJob(),
    name: nameFor({ material, thickness, parts }),
    material,
    thickness,
    parts,
  });
  const left = [...held.map(({ name }) => name), ...missing.map(({ file }) => file)];
  review.close();

  if (here.length) {
    const [{ material, thickness }] = here;
    work.edit('add parts', {
      parts: mergeParts(
        job.parts,
        here.flatMap(({ parts }) => parts),
        replace,
      ),
      name: job.name === emptyJob().name ? nameFor(here[0]) : job.name,
      material: job.material ?? material,
      thickness: job.thickness ?? thickness,
    });
  }
  if (left.length)
    toastError(`Left out: ${left.slice(0, 8).join(', ')}${left.length > 8 ? ` and ${left.length - 8} more` : ''}.`);
  if (!elsewhere.length) return;
  for (const group of elsewhere) await call('jobs.create', { job: jobFor(group) });
  // The application starts with the job that was last opened.
  if (here.length || work.id) await call('jobs.open', { id: await work.save() });
  const made = `${plural(elsewhere.length, 'more job')} made: ${elsewhere.map((group) => showMaterial(group) || 'no material').join('; ')}.`;
  toast(made, { label: 'Show', run: () => dialogs.open('history') });
}
