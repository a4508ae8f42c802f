import { boxLength, boxWidth } from '../../cad/geometry/box.ts';
import type { Box, Point } from '../../cad/geometry/types.ts';

/** What a view shows: millimetres (y up) on `width` by `height` pixels (y down). */
export interface Camera {
  /** Pixels to the millimetre. */
  scale: number;
  /** Where the origin is on the screen. */
  x: number;
  y: number;
  width: number;
  height: number;
}

const SCALES = { least: 1e-4, most: 2000 };
const clampScale = (scale: number) => Math.min(SCALES.most, Math.max(SCALES.least, scale));

export const toScreen = ({ scale, x, y }: Camera, point: Point): Point => [x + point[0] * scale, y - point[1] * scale];
export const toWorld = ({ scale, x, y }: Camera, point: Point): Point => [
  (point[0] - x) / scale,
  (y - point[1]) / scale,
];

export function visibleBox(camera: Camera): Box {
  const [minX, maxY] = toWorld(camera, [0, 0]);
  const [maxX, minY] = toWorld(camera, [camera.width, camera.height]);
  return { minX, minY, maxX, maxY };
}

/** Centres the box, clear of the rulers and of the bars that float over the view. */
export function fitCamera(box: Box, width: number, height: number): Camera {
  const scale = clampScale(Math.min((width - 72) / boxLength(box), (height - 132) / boxWidth(box)));
  const x = width / 2 + 10 - (scale * (box.minX + box.maxX)) / 2;
  const y = height / 2 + 10 + (scale * (box.minY + box.maxY)) / 2;
  return { scale, x, y, width, height };
}

/** Zooms so that the point under `pixel` stays there. */
export function zoomCamera(camera: Camera, factor: number, pixel: Point): Camera {
  const scale = clampScale(camera.scale * factor);
  const [x, y] = toWorld(camera, pixel);
  return { ...camera, scale, x: pixel[0] - x * scale, y: pixel[1] + y * scale };
}
