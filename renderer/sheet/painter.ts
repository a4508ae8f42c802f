import { boxHolds } from '../../cad/geometry/box.ts';
import { contourBox } from '../../cad/geometry/contour.ts';
import { sameCamera, visibleBox, type Camera } from '../drawing/camera.ts';
import { startChore } from './chores.ts';
import { paint } from './paint.ts';
import type { Scene } from './scene.ts';

interface Picture {
  canvas: HTMLCanvasElement;
  scene: Scene;
  camera: Camera;
}

/** A scene that paints faster than this is painted anew in every frame of a pan or zoom. */
const QUICK_MS = 14;
/** A slower one is shown as a moved picture until the camera has rested this long. */
const REST_MS = 120;

/** Keeps a canvas showing a scene through a camera, without ever holding up a frame. */
export class Painter {
  readonly #screen: HTMLCanvasElement;
  readonly #urgent: boolean;
  #wanted: Omit<Picture, 'canvas'> | undefined;
  #latest: Picture | undefined;
  /** The last picture of the whole sheet. It fills in round the latest while the camera pulls back. */
  #whole: Picture | undefined;
  #spare: HTMLCanvasElement | undefined;
  #slow = false;
  #stop: (() => void) | undefined;
  #rest: ReturnType<typeof setTimeout> | undefined;

  constructor(screen: HTMLCanvasElement, urgent: boolean) {
    this.#screen = screen;
    this.#urgent = urgent;
  }

  show(scene: Scene, camera: Camera): void {
    if (this.#wanted && sameCamera(camera, this.#wanted.camera)) camera = this.#wanted.camera;
    const moved = camera !== this.#wanted?.camera;
    this.#wanted = { scene, camera };
    if (moved) this.stop();
    if (moved && this.#slow && this.#latest) {
      this.#present();
      this.#rest = setTimeout(() => this.#start(), REST_MS);
    } else if (!this.#stop) {
      // A new scene waits for the one in hand, or a stream of plans would leave none finished.
      this.#start();
    }
  }

  stop(): void {
    clearTimeout(this.#rest);
    this.#stop?.();
    this.#stop = undefined;
  }

  #start(): void {
    this.stop();
    this.#stop = startChore(this.#paint(), this.#urgent);
  }

  *#paint(): Generator<void> {
    const picture = { ...this.#wanted!, canvas: (this.#spare ??= document.createElement('canvas')) };
    const batches = paint(picture.canvas, picture.scene, picture.camera);
    const started = performance.now();
    while (!batches.next().done) {
      if (performance.now() - started > QUICK_MS) this.#slow = true;
      if (!this.#latest) this.#present(picture);
      yield;
    }
    this.#spare = this.#latest === this.#whole ? undefined : this.#latest?.canvas;
    if (boxHolds(visibleBox(picture.camera), contourBox(picture.scene.sheet.outline))) {
      this.#spare ??= this.#whole?.canvas;
      this.#whole = picture;
    }
    this.#latest = picture;
    this.#present();
    this.#slow = performance.now() - started > QUICK_MS;
    this.#stop = undefined;
    if (picture.scene !== this.#wanted!.scene || picture.camera !== this.#wanted!.camera) this.#start();
  }

  #present(latest = this.#latest!): void {
    const { camera } = this.#wanted!;
    const ratio = devicePixelRatio;
    const [width, height] = [Math.round(camera.width * ratio), Math.round(camera.height * ratio)];
    if (this.#screen.width !== width || this.#screen.height !== height) Object.assign(this.#screen, { width, height });
    const context = this.#screen.getContext('2d')!;
    context.clearRect(0, 0, width, height);
    const backdrop =
      latest.camera !== camera && this.#whole !== latest && this.#whole?.scene.placements === latest.scene.placements;
    for (const picture of backdrop ? [this.#whole!, latest] : [latest]) {
      const zoom = camera.scale / picture.camera.scale;
      const [x, y] = [camera.x - zoom * picture.camera.x, camera.y - zoom * picture.camera.y];
      const place = [x * ratio, y * ratio, zoom * picture.canvas.width, zoom * picture.canvas.height] as const;
      context.clearRect(...place);
      context.drawImage(picture.canvas, ...place);
    }
  }
}
