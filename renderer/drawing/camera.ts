import { boxCentre, boxLength, boxWidth } from '../../cad/geometry/box.ts';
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

/** Centres the box. A roomy fit keeps clear of the rulers and of the bars that float over the view. */
export function fitCamera(box: Box, width: number, height: number, fit: 'roomy' | 'tight' = 'roomy'): Camera {
  const [spareX, spareY, ruler] = fit === 'roomy' ? [60, 140, 20] : [2, 2, 0];
  const scale = clampScale(Math.min((width - spareX) / boxLength(box), (height - spareY) / boxWidth(box)) || 0);
  const [x, y] = boxCentre(box);
  return { scale, x: (width + ruler) / 2 - scale * x, y: (height + ruler) / 2 + scale * y, width, height };
}

export const sameCamera = (a: Camera, b: Camera): boolean =>
  a.scale === b.scale && a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;

/** Zooms so that the point under `pixel` stays there. */
export function zoomCamera(camera: Camera, factor: number, pixel: Point): Camera {
  const scale = clampScale(camera.scale * factor);
  const [x, y] = toWorld(camera, pixel);
  return { ...camera, scale, x: pixel[0] - x * scale, y: pixel[1] + y * scale };
}
