import { arcBetween, bulgeOf } from '../geometry/arc.ts';
import type { Vertex } from '../geometry/types.ts';
import type { Drawing, Label, Stroke } from './drawing.ts';
import { r2000Frame, r12Frame, type Frame, type Group } from './dxf-frame.ts';
import { decimal, MM_PER, type Units } from './numbers.ts';

export const DXF_VERSIONS = ['R12', 'R2000'] as const;
export type DxfVersion = (typeof DXF_VERSIONS)[number];

/** One line of ASCII, with nothing left that a reader takes for a formatting code. */
function dxfText(text: string): string {
  return text
    .replace(/\p{Cc}/gu, ' ')
    .slice(0, 100)
    .replace(/\^/g, '^ ')
    .replace(/%(?=%)|(?<=%)%/g, '%%%')
    .replace(/\\(?=[UM]\+)|[^ -~]/gi, (c) => `\\U+${c.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`);
}

function circleOf({ path, closed }: Stroke) {
  if (!closed || path.length !== 2) return undefined;
  const [first, second] = path.map(bulgeOf);
  return Math.abs(first * second - 1) < 1e-12 ? arcBetween(path[0], path[1]) : undefined;
}

function entityWriter(frame: Frame, version: DxfVersion, units: Units) {
  const length = (mm: number) => decimal(mm / MM_PER[units], 9);
  const point = (at: Vertex, code = 10): Group[] => [
    [code, length(at[0])],
    [code + 10, length(at[1])],
  ];
  const corner = (at: Vertex): Group[] => (bulgeOf(at) ? [...point(at), [42, decimal(bulgeOf(at), 14)]] : point(at));

  function stroke(layer: string, drawn: Stroke): Group[] {
    const { path, closed } = drawn;
    const circle = circleOf(drawn);
    if (circle)
      return [...frame.entity('CIRCLE', layer, 'AcDbCircle'), ...point(circle.centre), [40, length(circle.radius)]];
    if (!closed && path.length === 2 && !bulgeOf(path[0])) {
      return [...frame.entity('LINE', layer, 'AcDbLine'), ...point(path[0]), ...point(path[1], 11)];
    }
    if (version === 'R2000') {
      return [
        ...frame.entity('LWPOLYLINE', layer, 'AcDbPolyline'),
        [90, path.length],
        [70, +closed],
        ...path.flatMap(corner),
      ];
    }
    return [
      ...frame.entity('POLYLINE', layer),
      [66, 1],
      ...point([0, 0]),
      [30, 0],
      [70, +closed],
      ...path.flatMap((vertex) => [...frame.entity('VERTEX', layer), ...corner(vertex)]),
      ...frame.entity('SEQEND', layer),
    ];
  }

  function label(layer: string, { text, at, height }: Label): Group[] {
    const head = [...frame.entity('TEXT', layer, 'AcDbText'), ...point(at)];
    return [
      ...head,
      [40, length(height)],
      [1, dxfText(text)],
      [72, 1],
      ...point(at, 11),
      ...frame.subclass('AcDbText'),
      [73, 2],
    ];
  }
  return { stroke, label };
}

const textOf = (groups: Group[]) =>
  groups.map(([code, value]) => `${String(code).padStart(3)}\r\n${value}\r\n`).join('');

export function writeDxf(drawing: Drawing, version: DxfVersion = 'R12', units: Units = 'mm'): string {
  const frame = (version === 'R12' ? r12Frame : r2000Frame)(drawing, units);
  const write = entityWriter(frame, version, units);
  // Each entity becomes text at once: as groups, a sheet of many thousand parts would take gigabytes.
  const entities = drawing.layers.flatMap(({ name, strokes, labels = [] }) => [
    ...strokes.map((stroke) => textOf(write.stroke(name, stroke))),
    ...labels.map((label) => textOf(write.label(name, label))),
  ]);
  const here: Group = [999, ''];
  return frame
    .around([here])
    .flatMap((group) => (group === here ? entities : textOf([group])))
    .join('');
}
