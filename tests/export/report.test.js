import Papa from 'papaparse';
import { decodePDFRawStream, PDFDocument, PDFRawStream } from 'pdf-lib';
import { expect, it } from 'vitest';
import { exportPlan } from '../../host/export.ts';
import { at, rectangle } from '../support/plans.js';
import { sceneOf } from '../toolpath/scenes.js';

const NAMES = ['Żółć Őrs Ținut', 'Кронштейн ґї', 'Φλάντζα', 'Հայ ქართ', '=1+1, "x"'];

function named(names) {
  const parts = names.map((id) => ({ id, outline: rectangle(40, 50) }));
  const placements = names.map((id, i) => at(id, 10 + 50 * (i % 10), 10 + 60 * Math.floor(i / 10)));
  return sceneOf(parts, placements, { stock: [{ id: 's', length: 1000, width: 500, cost: 40 }] });
}

/** The pages, and every piece of text as a reader would copy it: through the font's own table of letters. */
async function readPdf({ job, plan }, options) {
  const { files, warnings } = await exportPlan(job, plan, { format: 'pdf', ...options });
  const document = await PDFDocument.load(files[0].content);
  const streams = document.context
    .enumerateIndirectObjects()
    .flatMap(([, object]) =>
      object instanceof PDFRawStream ? Buffer.from(decodePDFRawStream(object).decode()).toString('latin1') : [],
    )
    .join('\n');
  const pairs = [...streams.matchAll(/^<(\w{4})> <(\w{4})>$/gm)];
  const letters = new Map(
    pairs.map(([, glyph, code]) => [glyph.toUpperCase(), String.fromCharCode(parseInt(code, 16))]),
  );
  const texts = [...streams.matchAll(/<(\w+)> Tj/g)].map(([, glyphs]) =>
    glyphs.replace(/.{4}/g, (glyph) => letters.get(glyph)),
  );
  return { pages: document.getPageCount(), texts, warnings };
}

it('prints names in any European script, with the figures, the stock and the remnants', async () => {
  const { texts, warnings } = await readPdf(named(NAMES), { machine: 'qtplasmac', currency: '€' });
  expect(texts).toEqual(
    expect.arrayContaining([...NAMES, '40.00 €', '8.00 €', '0.24 kg', '1000 × 500 mm', 'Keep 1-1']),
  );
  expect(texts.join('\n')).toMatch(/Layout 1 of 1: cut 1 × s\n.*5 pierces.*scale 1:4 on A4/);
  expect(warnings).toEqual([]);
});

it('carries a long parts list over pages, in inches, and names the letters that it lacks', async () => {
  const names = Array.from({ length: 50 }, (_, i) => (i ? `part ${i}` : '板'));
  const { pages, texts, warnings } = await readPdf(named(names), { units: 'inch' });
  expect(texts).toEqual(expect.arrayContaining([...names.slice(1), '1.57 × 1.97 in', `Page ${pages} of ${pages}`]));
  expect(texts.filter((text) => text === 'Cost each').length).toBeGreaterThan(2);
  expect(warnings).toEqual([expect.stringContaining('lacks 板')]);
});

it('gives the same figures as CSV, with no name that a spreadsheet would run', async () => {
  const { job, plan } = named(NAMES);
  const [{ content }] = (await exportPlan(job, plan, { format: 'csv' })).files;
  const { data } = Papa.parse(content, { header: true, dynamicTyping: true, skipEmptyLines: true });
  expect(data.map(({ row }) => row).join()).toBe('job,layout,part,part,part,part,part,stock,remnant');
  expect(data[0]).toMatchObject({
    quantity: 5,
    cut_length_mm: 900,
    pierces: 5,
    time_s: null,
    cost: 40,
    yield_percent: 2,
  });
  expect(data[6]).toMatchObject({ name: `'=1+1, "x"`, length_mm: 40, width_mm: 50, weight_kg: 0.047, cost: 8 });
});
