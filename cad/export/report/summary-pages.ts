import { isRemnant, isRoll } from '../../model/stock.ts';
import { plateOf } from '../../toolpath/cutter.ts';
import type { Effort } from '../../toolpath/figures.ts';
import { KEPT } from './layout-page.ts';
import { FAINT, PAGE, TEXT_WIDTH, type Cell, type Column, type Pages } from './pages.ts';
import { sizeOf, type Report } from './report.ts';
import { tintOf, type ShapePainter } from './shapes.ts';
import type { Wording } from './wording.ts';

const words = (title: string, share: number): Column => ({ title, share });
const numbers = (title: string, share: number): Column => ({ title, share, right: true });

function headline(pages: Pages, { job, cutter, figures, cutting }: Report, say: Wording): void {
  const { material, thickness } = plateOf(job);
  pages.text(job.name, PAGE.margin, pages.take(18), { size: 20 });
  const setup = [
    [thickness && say.length(thickness), material].filter(Boolean).join(' '),
    cutter && `${cutter.machine.name}, kerf ${say.length(cutter.kerf)}`,
    `gap ${say.length(job.spacing)}`,
    `margin ${say.length(job.margin)}`,
  ];
  pages.text(setup.filter(Boolean).join('   ·   '), PAGE.margin, pages.take(19), { color: FAINT });

  const { sheets, remnantsUsed, placed, kits } = figures;
  const tiles = [
    [
      remnantsUsed ? 'Sheets + remnants' : 'Sheets',
      remnantsUsed ? `${sheets - remnantsUsed} + ${remnantsUsed}` : `${sheets}`,
    ],
    kits === undefined ? ['Parts', `${placed}`] : ['Kits', `${kits}`],
    ['Yield', say.share(figures.yield)],
    ['Cut length', say.distance(cutting.cutLength)],
    ['Pierces', `${cutting.pierces}`],
    ['Machine time', say.time(cutting.seconds)],
    ['Weight of parts', say.weight(cutting.weight)],
    ['Cost', say.money(cutting.cost)],
  ];
  const [y, width] = [pages.take(48), TEXT_WIDTH / tiles.length];
  tiles.forEach(([name, value], i) => {
    pages.text(name, PAGE.margin + i * width, y + 18, { size: 8, color: FAINT });
    pages.text(value, PAGE.margin + i * width, y, { size: 14, room: width - 8 });
  });

  const { saved, stockCost, machineCost, cost } = cutting;
  const costs = [
    stockCost === undefined ? 'the stock has no price' : `stock ${say.money(stockCost)}`,
    machineCost === undefined ? 'machine time has no rate' : `machine time ${say.money(machineCost)}`,
  ];
  const notes = [
    saved &&
      `Common lines save ${say.distance(saved.cutLength)} of cut and ${saved.pierces < 0 ? 'add ' : ''}${Math.abs(saved.pierces)} pierces.`,
    cost !== undefined && `Cost: ${costs.join('; ')}.`,
    !cutter && 'No machine is chosen, so the cut length has no leads and there is no time.',
  ];
  pages.take(6);
  if (notes.some(Boolean)) pages.paragraph(notes.filter(Boolean).join(' '), FAINT);
}

function partsList(pages: Pages, shapes: ShapePainter, { job, figures, cutting }: Report, say: Wording): void {
  const effortCells = ({ cutLength, pierces, seconds, weight, cost }: Effort) => [
    say.distance(cutLength),
    `${pierces}`,
    say.time(seconds),
    say.weight(weight),
    say.money(cost),
  ];
  const rows = cutting.parts.map((effort, i): Cell[] => [
    `${i + 1}`,
    shapes.thumbnail(job.parts[i], tintOf(i)),
    effort.part,
    say.size(sizeOf(job.parts[i])),
    `${effort.quantity}`,
    ...effortCells(effort),
    say.money(effort.quantity && effort.cost !== undefined ? effort.cost / effort.quantity : undefined),
  ]);
  const named = [words('No.', 3), words('', 4), words('Part', 22), words('Size', 13), numbers('Placed', 5)];
  const efforts = ['Cut length', 'Pierces', 'Time', 'Weight', 'Cost', 'Cost each'].map((title) => numbers(title, 8.5));
  const total = ['', '', 'Whole job, with any crop cuts', '', `${figures.placed}`, ...effortCells(cutting), ''];
  pages.heading('Parts');
  pages.table([...named, ...efforts], [...rows, total], 24);
}

/** The job at a glance, what to mind, what to fetch and to keep, and the parts list. */
export function summaryPages(pages: Pages, shapes: ShapePainter, report: Report, say: Wording): void {
  const { plan, pulls, keeps, warnings } = report;
  headline(pages, report, say);
  if (plan.unplaced.length) {
    pages.heading('Left out');
    const rows = plan.unplaced.map(({ part, quantity, reason }) => [part, `${quantity}`, reason]);
    pages.table([words('Part', 25), words('Quantity', 10), words('Why', 65)], rows);
  }
  if (warnings.length) pages.heading('Before cutting');
  for (const warning of warnings) pages.paragraph(warning);

  pages.heading('Stock to pull');
  pages.table(
    [
      words('Stock', 29),
      words('Kind', 9),
      words('Size', 18),
      words('Layouts', 17),
      numbers('Quantity', 7),
      numbers('Weight', 10),
      numbers('Cost', 10),
    ],
    pulls.map((pull) => [
      pull.stock.id,
      isRemnant(pull.stock) ? 'Remnant' : isRoll(pull.stock) ? 'Roll' : 'Sheet',
      say.size(pull),
      pull.layouts.join(', '),
      `${pull.count}`,
      say.weight(pull.weight),
      say.money(pull.cost),
    ]),
  );
  pages.heading('Remnants to keep');
  if (!keeps.length) pages.paragraph('No leftover is large enough.', FAINT);
  pages.table(
    [
      words('No.', 5),
      words('', 4),
      words('From', 29),
      words('Size', 35),
      numbers('Quantity', 7),
      numbers('Weight', 20),
    ],
    keeps.map((keep) => [
      keep.name,
      shapes.thumbnail(keep.leftover, KEPT),
      `Layout ${keep.layout}, ${plan.layouts[keep.layout - 1].stock}`,
      say.size(keep),
      `${keep.count}`,
      say.weight(keep.weight),
    ]),
    24,
  );
  partsList(pages, shapes, report, say);
}
