import { boxOf } from '../../cad/geometry/box.ts';
import type { Ring } from '../../cad/geometry/types.ts';
import { figuresOf } from '../../cad/model/figures.ts';
import { InputError } from '../../cad/model/input-error.ts';
import type { Job, Stock } from '../../cad/model/job.ts';
import type { Plan } from '../../cad/model/plan.ts';
import { isRemnant, isRoll } from '../../cad/model/stock.ts';
import { leftoversOf, type Leftover, type LeftoverRule } from '../../cad/remnant/leftovers.ts';
import { metalOfStock, sameMetal } from '../../cad/remnant/material.ts';
import { validate } from '../../cad/validate/validate.ts';
import type { Cut, CutPreview, RackItem } from '../api/records.ts';
import { asJson, atomically, rows, type Database } from './database.ts';
import { readCut, saveJob } from './jobs.ts';
import { addToRack, findRackItem, listRack, putBack, takeAllOff, takeOff } from './rack.ts';
import { keepEditedPlan } from './runs.ts';

/** The sheets on the rack that a job's own size stands for, when the planner typed it instead of picking it. */
function sheetsLike(db: Database, job: Job, stock: Stock): RackItem[] {
  if (isRemnant(stock) || isRoll(stock)) return [];
  return listRack(db).filter(
    ({ stock: held }) =>
      held.length === stock.length && held.width === stock.width && sameMetal(held, metalOfStock(job, stock)),
  );
}

function stockTaken(db: Database, job: Job, plan: Plan): Cut['taken'] {
  const { layouts } = figuresOf(job, plan);
  const taken: Cut['taken'] = [];
  const left = ({ key, stock }: RackItem) =>
    taken.reduce((count, draw) => count - (draw.rack === key ? draw.count : 0), stock.quantity);

  for (const stock of job.stock.toSorted((a, b) => Number(!a.rack) - Number(!b.rack))) {
    const own = layouts.filter((layout) => layout.stock === stock);
    let count = own.reduce((sum, layout) => sum + layout.count, 0);
    const item = stock.rack === undefined ? undefined : findRackItem(db, stock.rack);
    if (!count) continue;
    if (isRoll(stock)) {
      const rollLength = own.reduce((sum, layout) => sum + layout.count * layout.length, 0);
      if (item && (!item.stock.quantity || rollLength > (item.rollLength ?? Infinity))) {
        throw new InputError(`The plan needs ${Math.ceil(rollLength)} mm of ${item.stock.id}, but less is left of it.`);
      }
      taken.push({ stock: stock.id, rack: item?.key ?? null, count: 0, rollLength });
      continue;
    }
    if (item && count > left(item)) {
      const held = left(item) ? `only ${left(item)}` : 'none';
      throw new InputError(
        `The plan needs ${count} of ${item.stock.id}, but the rack has ${held}. Correct the rack, or nest again without it.`,
      );
    }
    for (const source of item ? [item] : sheetsLike(db, job, stock)) {
      const some = Math.min(count, left(source));
      if (some) taken.push({ stock: source.stock.id, rack: source.key, count: some });
      count -= some;
    }
    if (count) taken.push({ stock: stock.id, rack: null, count });
  }
  return taken;
}

/** What marking a plan as cut would do. Throws if it cannot be cut, or the rack lacks its stock. */
export function previewCut(db: Database, job: Job, plan: Plan, rule: LeftoverRule): CutPreview {
  const fault = plan.layouts.length ? validate(job, plan)[0]?.message : 'it has no layout';
  if (fault) throw new InputError(`This plan cannot be cut: ${fault}`);
  return { taken: stockTaken(db, job, plan), leftovers: plan.layouts.map((layout) => leftoversOf(job, layout, rule)) };
}

function atOrigin({ outline, holes }: Leftover): Pick<Stock, 'outline' | 'holes'> {
  const { minX, minY } = boxOf(outline);
  const micron = (length: number) => Math.round(length * 1000) / 1000;
  const moved = (ring: Ring): Ring => ring.map(([x, y]) => [micron(x - minX), micron(y - minY)]);
  return { outline: moved(outline), holes: holes.map(moved) };
}

export interface CutOrder {
  jobId: number;
  job: Job;
  plan: Plan;
  rule: LeftoverRule;
  scrap: [layout: number, leftover: number][];
}

export function markCut(db: Database, { jobId, job, plan, rule, scrap }: CutOrder): Cut {
  return atomically(db, () => {
    if (readCut(db, jobId)) throw new InputError(`"${job.name}" is marked as cut already.`);
    const { taken, leftovers } = previewCut(db, job, plan, rule);
    saveJob(db, jobId, { job, plan });
    keepEditedPlan(db, jobId, job, plan);
    for (const { rack, count, rollLength } of taken) if (rack) takeOff(db, rack, count, rollLength);

    const remnants = plan.layouts.flatMap((layout, i) => {
      const sheet = job.stock.find(({ id }) => id === layout.stock)!;
      return leftovers[i]
        .filter((_, k) => !scrap.some((pair) => pair[0] === i && pair[1] === k))
        .map((leftover) =>
          addToRack(db, {
            stock: { id: '', ...atOrigin(leftover), ...metalOfStock(job, sheet), quantity: layout.count },
            location: '',
            parent: { stock: sheet.id, job: job.name, jobId },
          }),
        );
    });
    const cutAt = Date.now();
    const insert = db.prepare('INSERT INTO cuts VALUES (@jobId, @cutAt, @taken, @remnants)');
    insert.run({ jobId, cutAt, ...asJson({ taken, remnants }) });
    return { cutAt, taken, remnants };
  });
}

export function undoCut(db: Database, jobId: number): void {
  atomically(db, () => {
    const cut = readCut(db, jobId);
    if (!cut) throw new InputError('This job is not marked as cut.');
    for (const { key, stock } of cut.remnants) {
      const sql = `SELECT name FROM cuts JOIN jobs ON jobs.id = job_id, json_each(taken) WHERE value ->> 'rack' = ?`;
      const [later] = rows<{ name: string }>(db, sql, [key]);
      if (later)
        throw new InputError(`Its remnant ${stock.id} has since been cut for "${later.name}". Undo that first.`);
      takeAllOff(db, key);
    }
    for (const { rack, count, rollLength } of cut.taken) if (rack) putBack(db, rack, count, rollLength);
    db.prepare('DELETE FROM cuts WHERE job_id = ?').run(jobId);
  });
}
