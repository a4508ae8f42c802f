import { expect, test } from 'vitest';
import { contourBox, profileArea } from '../../cad/geometry/contour.ts';
import { contourFault } from '../../cad/validate/profile.ts';
import { kinds, read, shapes } from './reading.js';

const NAMESPACES = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:inkscape="i"';
const svg = (body, size = 'width="200mm" height="100mm" viewBox="0 0 200 100"') =>
  `<svg ${NAMESPACES} ${size}>${body}</svg>`;
const box = (drawing) =>
  Object.values(contourBox(drawing.parts[0].outline)).map((value) => Number(value.toFixed(2)) + 0);
const plate = '<rect width="100" height="50"/>';

test.each([
  ['width="200mm" height="100mm" viewBox="0 0 200 100"', '', 100, false],
  ['width="20cm" height="10cm" viewBox="0,0,400,200"', '', 50, false],
  ['width="2in" viewBox="0 0 200 100"', '', 25.4, false],
  ['width="400mm" height="100mm" viewBox="0 0 200 100"', '', 100, false],
  ['width="400mm" height="100mm" viewBox="0 0 200 100" preserveAspectRatio="none"', '', 200, false],
  ['width="100%" height="100%" viewBox="0 0 200 100"', '', 26.46, true],
  ['width="200" height="100" inkscape:version="0.91 r13725"', '', 28.22, true],
  ['viewBox="0 0 200 100"', '<!-- Generator: Adobe Illustrator 24.0 -->', 35.28, true],
])('the size of 100 units with %s %s', (size, comment, length, assumed) => {
  const drawing = read(comment + svg(plate, size));
  expect(box(drawing)[2] - box(drawing)[0]).toBeCloseTo(length, 1);
  expect(drawing.unitsAssumed).toBe(assumed);
});

test('y points up, and the options can say what a unit is', () => {
  expect(box(read(svg(plate)))).toEqual([0, 50, 100, 100]);
  expect(box(read(svg(plate, 'viewBox="0 0 200 100"'), { units: 'mm' }))).toEqual([0, 50, 100, 100]);
});

test.each([
  ['<circle cx="50" cy="50" r="30"/>', 900 * Math.PI, [20, 20, 80, 80]],
  ['<ellipse cx="50" cy="50" rx="30" ry="10" transform="rotate(90 50 50)"/>', 300 * Math.PI, [40, 20, 60, 80]],
  ['<rect width="100" height="50" rx="10"/>', 4600 + 100 * Math.PI, [0, 50, 100, 100]],
  ['<polygon points="0,0 60,0 0,40"/>', 1200, [0, 60, 60, 100]],
  ['<path d="m10 50a20 20 0 0 1 40 0z"/>', 200 * Math.PI, [10, 50, 50, 70]],
  ['<path d="M50 50h20a20 20 0 1 1-20-20z"/>', 300 * Math.PI, [30, 30, 70, 70]],
  ['<path d="M50 50h40a40 20 0 1 1-40-20z"/>', 600 * Math.PI, [10, 30, 90, 70]],
  ['<path d="M0 0Q30 60 60 0Z"/>', 1200, [0, 70, 60, 100]],
  ['<path d="M0 0C0 40 60 40 60 0Z"/>', 1440, [0, 70, 60, 100]],
  ['<path fill="red" d="M0 0H60V40"/>', 1200, [0, 60, 60, 100]],
  [
    `<g transform="translate(110,10) scale(-1 1)"><g transform="matrix(1 0 0 .5 0 0)">${plate}</g></g>`,
    2500,
    [10, 65, 110, 90],
  ],
  [`<g transform="skewX(45)">${plate}</g>`, 5000, [0, 50, 150, 100]],
  [
    '<defs><rect id="a" width="40" height="20"/></defs><use xlink:href="#a" x="10" transform="scale(2)"/>',
    3200,
    [20, 60, 100, 100],
  ],
  [
    '<symbol id="a" viewBox="0 0 2 1"><rect width="2" height="1"/></symbol><use href="#a" width="80" height="40"/>',
    3200,
    [0, 60, 80, 100],
  ],
])('%s', (body, area, corners) => {
  const drawing = read(svg(body));
  expect(drawing.parts).toHaveLength(1);
  expect(Math.abs(profileArea(drawing.parts[0]) - area)).toBeLessThan(0.5);
  expect(box(drawing)).toEqual(corners);
});

test('a circular arc stays one arc', () => {
  expect(read(svg('<path d="M10 50A20 20 0 0 1 50 50Z"/>')).parts[0].outline).toEqual([
    [10, 50, expect.closeTo(-1, 12)],
    [50, 50],
  ]);
});

test('a sliver that crosses itself along all but straight arcs makes no impossible part', () => {
  const path = '<path d="M150 10h60q20 20 1e6 40c-10 10-20 10-30 7.9358687613480186a30 20 10 0 1-30-10z"/>';
  const { parts } = read(svg(path));
  expect(parts.map(({ outline }) => contourFault(outline)).filter(Boolean)).toEqual([]);
});

test("Inkscape's layers, hidden or named for a role", () => {
  const layer = (name, style, body) =>
    `<g inkscape:groupmode="layer" inkscape:label="${name}" style="${style}">${body}</g>`;
  const disc = (x) => `<circle cx="${x}" cy="20" r="5"/>`;
  const drawing = read(
    svg(layer('Parts', '', plate + disc(10)) + layer('Engrave', '', disc(30)) + layer('Old', 'display:none', disc(50))),
  );
  expect(drawing.layers.map(({ name, role }) => `${name} ${role}`)).toEqual([
    'Parts cut',
    'Engrave mark',
    'Old ignore',
  ]);
  expect(shapes(drawing)).toEqual(['4921.5/1']);
});

test("LightBurn's colours are layers", () => {
  const file = svg(
    `<g fill="none"><g stroke="black">${plate}</g><circle cx="9" cy="9" r="5" style="stroke:rgb(0,0,255)"/></g>`,
  );
  expect(shapes(read(file))).toEqual(['4921.5/1']);
  expect(read(file, { layers: { '#0000ff': 'mark' } }).parts[0]).toMatchObject({
    holes: [],
    marks: [{ closed: true }],
  });
});

test("Illustrator's entities, switch and style sheet", () => {
  const doctype = '<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [<!ENTITY ns_ai "ai">]>';
  const body = `<style>.st0{display:none;}</style><switch><foreignObject requiredExtensions="&ns_ai;"/><g>${plate}<circle class="st0" cx="9" cy="9" r="5"/></g></switch>`;
  expect(shapes(read(doctype + svg(body)))).toEqual(['5000/0']);
});

test('text and a copy of something absent are reported', () => {
  const drawing = read(svg(`${plate}<text x="5" y="5">A</text><use href="other.svg#a"/>`));
  expect([kinds(drawing), kinds(drawing, 'warning')]).toEqual([['skipped'], ['skipped']]);
});

const copies = Array.from(
  { length: 30 },
  (_, i) => `<g id="g${i}"><use href="#g${i + 1}"/><use href="#g${i + 1}"/></g>`,
);

test.each([
  [svg(plate).slice(0, -3), /XML is damaged/],
  ['<html></html>', /not a DXF or SVG/],
  [svg('<path d="M0 0 L10 x"/>'), /the path .* is damaged/],
  [svg('<rect width="1,5" height="2"/>'), /"1,5" should be a length/],
  [svg('<g id="a"><use href="#a"/></g>'), /shows itself/],
  [svg('<g/>'.repeat(500_001)), /500,000 elements, the most/],
  [svg(copies.join('')), /500,000 elements/],
])('refuses what it cannot read (%#)', (content, message) => expect(() => read(content)).toThrow(message));
