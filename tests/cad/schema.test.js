import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { circleContour } from '../../cad/geometry/contour.ts';
import { parseJson } from '../../cad/import/jobs/read.ts';
import { figuresOf } from '../../cad/model/figures.ts';
import { InputError } from '../../cad/model/input-error.ts';
import { parseJob, parsePlan } from '../../cad/model/schema.ts';
import { validate } from '../../cad/validate/validate.ts';
import { at, jobOf, planWith, rectangle } from '../support/plans.js';

const fixture = (name) => JSON.parse(readFileSync(new URL(`../fixtures/formats/${name}`, import.meta.url), 'utf8'));
const plate = { id: 'plate', outline: rectangle(100, 50) };

test('version 1 of the job and the plan keep their meaning', () => {
  const [job, plan] = [parseJob(fixture('job-v1.json'), 'job.json'), parsePlan(fixture('plan-v1.json'), 'plan.json')];
  expect(job).toMatchObject(fixture('job-v1.json'));
  expect(plan).toEqual(fixture('plan-v1.json'));
  expect(validate(job, plan)).toEqual([]);
  const figures = figuresOf(job, plan);
  expect(figures).toMatchObject({ sheets: 3, remnantsUsed: 1, placed: 5, unplaced: 1, cost: 25, priced: true });
  expect(figures.yield).toBeCloseTo((5 * (4000 + 200 * Math.PI - 25 * Math.PI)) / (60_000 + 19_600), 9);
  expect(figures.layouts[1]).toMatchObject({ length: 130, leftover: 170 });
});

test('a roll is measured and priced by the length used, and kits are counted whole', () => {
  const roll = jobOf([plate], { goal: 'strip', margin: 5, stock: [{ id: 's', width: 110, costPerMetre: 10 }] });
  expect(figuresOf(roll, planWith([at('plate', 55, 5, 90)]))).toMatchObject({ length: 60, cost: 0.6, stockArea: 6600 });
  const kits = jobOf([{ ...plate, quantity: 2 }], { goal: 'kits' });
  expect(figuresOf(kits, planWith([0, 100, 200].map((x) => at('plate', x, 0)))).kits).toBe(1);
});

test('defaults are filled in, and the file names a nameless job', () => {
  expect(parseJob({ parts: [plate], stock: [{ id: 's', width: 9 }], note: 'ours' }, 'C:\\jobs\\lids.json')).toEqual({
    version: 1,
    name: 'lids',
    goal: 'sheets',
    spacing: 0,
    margin: 0,
    parts: [{ ...plate, quantity: 1, rotations: 'free', mirror: false, holes: [] }],
    stock: [{ id: 's', width: 9 }],
  });
});

test.each([
  ['spacing must be 0 or more (it is -1)', {}, { spacing: -1 }],
  ['margin must be a number (it is "4")', {}, { margin: '4' }],
  ['goal must be one of sheets, strip, fill, kits (it is "best")', {}, { goal: 'best' }],
  ['version must be 1', {}, { version: 2 }],
  ['stock is missing', {}, { stock: undefined }],
  ['parts must list at least 1', {}, { parts: [] }],
  ['there is no field "Spacing"; is "spacing" meant?', {}, { Spacing: 4 }],
  ['part "plate": there is no field "rotation"; is "rotations" meant?', { rotation: [0] }],
  ['part "plate": there is no field "quantiyt"', { quantiyt: 3 }],
  ['part "plate": quantity must be a whole number', { quantity: 1.5 }],
  ['part "plate": quantity must be', { quantity: 2e6 }],
  ['part "plate": rotations must be "free" or a list of angles', { rotations: 'any' }],
  ['part "plate": an unlimited quantity needs the goal "fill"', { quantity: 'unlimited' }],
  [
    'part "plate": outline vertex 2',
    {
      outline: [
        [0, 0],
        [1e9, 0],
        [0, 9],
      ],
    },
  ],
  [
    'part "plate": the outline crosses itself at (5, 5)',
    {
      outline: [
        [0, 0],
        [10, 10],
        [10, 0],
        [0, 10],
      ],
    },
  ],
  [
    'the outline crosses itself at (5, 5)',
    {
      outline: [
        [0, 0],
        [5, 5],
        [10, 10],
        [10, 0],
        [5, 5],
        [0, 12],
      ],
    },
  ],
  [
    'the outline crosses itself',
    {
      outline: [
        [0, 0],
        [100, 0],
        [100, 10, -1],
        [0, 10],
      ],
    },
  ],
  ['the outline crosses itself', { outline: [...rectangle(9, 9), ...rectangle(9, 9)] }],
  [
    'the outline encloses no area',
    {
      outline: [
        [0, 0],
        [5, 0],
        [9, 0],
      ],
    },
  ],
  [
    'the outline encloses no area',
    {
      outline: [
        [1, 1],
        [1, 1],
      ],
    },
  ],
  ['hole 1 lies outside the outline', { holes: [circleContour(200, 0, 5)] }],
  ['hole 1 lies outside the outline', { holes: [circleContour(96, 20, 5)] }],
  ['holes 1 and 2 overlap', { holes: [circleContour(50, 25, 20), circleContour(50, 25, 5)] }],
  ['part "plate" is listed twice', {}, { parts: [plate, plate] }],
  ['stock "s": it needs a length and a width', {}, { stock: [{ id: 's', length: 5 }] }],
  ['the goal "strip" needs a roll', {}, { goal: 'strip' }],
  ['the goal "kits" needs sheets or remnants', {}, { goal: 'kits', stock: [{ id: 's', width: 5 }] }],
  ['a roll cannot be filled', { quantity: 'unlimited' }, { goal: 'fill', stock: [{ id: 's', width: 5 }] }],
  ['locked layout 1: there is no part "lid"', {}, { locked: [{ stock: 's', placements: [at('lid', 0, 0)] }] }],
])('refuses: %s', (message, part, fields = {}) => {
  const parse = () => jobOf([{ ...plate, ...part }], fields);
  expect(parse).toThrow(InputError);
  expect(parse).toThrow(/^test\.json: /);
  expect(parse).toThrow(message);
});

test.each([
  ['a repeated point', { outline: [...rectangle(9, 9), [0, 0]] }],
  [
    'an outline pinched to a point',
    {
      outline: [
        [0, 0],
        [10, 0],
        [5, 5],
        [10, 10],
        [0, 10],
        [5, 5],
      ],
    },
  ],
  ['a hole that touches the edge', { holes: [circleContour(95, 20, 5)] }],
  [
    'a crescent',
    {
      outline: [
        [0, 0, 1],
        [10, 0, -0.5],
      ],
    },
  ],
])('accepts %s', (_, part) => expect(jobOf([{ ...plate, ...part }]).parts[0]).toMatchObject(part));

test('a bad plan is refused by its place', () => {
  expect(() => planWith([{ part: 'a', x: 1 }])).toThrow('plan.json: layout 1: placement 1: y is missing');
  expect(() => parsePlan([], 'p.json')).toThrow('p.json: its content must be an object');
});

test('a file that is not in Unicode is read only if it is plainly Western European, and bad JSON gets one line', () => {
  const read = (text) => parseJson('job.json', Buffer.from(text, 'latin1'));
  expect(read('"Größe"')).toBe('Größe');
  expect(() => read('"\xcb\xe8\xf1\xf2"')).toThrow('job.json is not in UTF-8');
  expect(() => read('{\n"a":\nNaN\n}')).toThrow(/^job\.json is not JSON: .*$/);
});
