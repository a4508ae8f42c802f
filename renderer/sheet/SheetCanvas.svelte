<script lang="ts">
  import type { Camera } from '../drawing/camera.ts';
  import { Painter } from './painter.ts';
  import type { Scene } from './scene.ts';

  /** A `minor` canvas is painted after the others. */
  let { scene, camera, minor = false }: { scene: Scene; camera: Camera; minor?: boolean } = $props();

  function keepPainted(canvas: HTMLCanvasElement) {
    const painter = new Painter(canvas, !minor);
    $effect(() => painter.show(scene, camera));
    return () => painter.stop();
  }
</script>

<canvas {@attach keepPainted}></canvas>

<style>
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }
</style>
