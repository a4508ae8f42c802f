import type { Job, Stock } from '../../cad/model/job.ts';
import { isRemnant, isRoll, stockQuantity } from '../../cad/model/stock.ts';
import { jobMaterial, sameMetal, type Material } from '../../cad/remnant/material.ts';
import type { RackItem } from '../api/index.ts';
import { formatLength } from '../controls/lengths.ts';
import { settings } from '../state/settings.svelte.ts';
import { work } from '../state/work.svelte.ts';

/** Remnants are listed first, as they are used. A job on rolls alone is a strip, and only such a job can be. */
export function setStock(label: string, stock: Stock[], change: Partial<Job> = {}): void {
  let { goal } = work.job;
  if (goal === 'sheets' && stock.length && stock.every(isRoll)) goal = 'strip';
  else if (goal === 'strip' && stock.length && !stock.some(isRoll)) goal = 'sheets';
  work.edit(label, { stock: stock.toSorted((a, b) => +isRemnant(b) - +isRemnant(a)), goal, ...change });
}

function nameOf(stock: Stock): string {
  if (isRemnant(stock)) return 'remnant';
  const sides = [stock.length, stock.width].flatMap((side) => (side ? formatLength(side, settings.units) : []));
  return `${isRoll(stock) ? 'roll-' : ''}${sides.join('x')}${settings.units === 'in' ? 'in' : ''}`;
}

/** Under an id that none of the others has. Stock without one is named after its size. */
function named(stock: Stock, others: Stock[]): Stock {
  const stem = stock.id || nameOf(stock);
  let id = stem;
  for (let n = 2; others.some((other) => other.id === id); n++) id = `${stem}-${n}`;
  return { ...stock, id };
}

export function addStock(added: Stock[]): void {
  const stock = added.reduce((all, one) => [...all, named(one, all)], work.job.stock);
  setStock('add stock', stock, jobMaterial({ ...work.job, stock }));
}

export function replaceStock(old: Stock, changed: Stock): void {
  const others = work.job.stock.filter((stock) => stock !== old);
  const resized = changed.length !== old.length || changed.width !== old.width;
  const stock = named(resized ? { ...changed, id: '' } : changed, others);
  setStock(
    'change stock',
    work.job.stock.map((one) => (one === old ? stock : one)),
  );
}

/** The job's own stock is of the job's metal; what comes from the rack stays what it is. */
export function setMaterial(change: Material): void {
  const stock = work.job.stock.map((one) => (one.rack ? one : { ...one, material: undefined, thickness: undefined }));
  work.edit('change material', { ...jobMaterial(work.job), ...change, stock });
}

export const inJob = (job: Job, item: RackItem): boolean => job.stock.some((stock) => stock.rack === item.key);

/** What the rack has of the job's metal that the job does not list yet. */
export function offers(job: Job, items: RackItem[]): RackItem[] {
  const metal = jobMaterial(job);
  return items.filter((item) => item.stock.quantity && sameMetal(item.stock, metal) && !inJob(job, item));
}

const shapeKey = ({ length, width, outline, holes }: Stock) => JSON.stringify([length, width, outline, holes]);

/** Why stock that was taken from the rack cannot be cut as the job lists it. */
export function rackTrouble(job: Job, stock: Stock, items: RackItem[]): string | undefined {
  if (!stock.rack) return undefined;
  const held = items.find(({ key }) => key === stock.rack)?.stock;
  if (!held?.quantity) return 'No longer on the rack';
  if (!sameMetal(held, jobMaterial(job))) return "Not this job's material";
  if (shapeKey(held) !== shapeKey(stock)) return 'Changed on the rack';
  return held.quantity < stockQuantity(stock) ? `Only ${held.quantity} on the rack` : undefined;
}

/** Drops what the rack no longer has in the job's metal, and takes the rest as it is now. */
export function followRack(items: RackItem[]): void {
  const stock = work.job.stock.flatMap((one) => {
    if (!rackTrouble(work.job, one, items)) return [one];
    const held = items.find(({ key }) => key === one.rack)?.stock;
    return held?.quantity && sameMetal(held, jobMaterial(work.job)) ? [{ ...held, id: one.id }] : [];
  });
  setStock('update stock from the rack', stock);
}
