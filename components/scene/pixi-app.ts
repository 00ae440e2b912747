import 'pixi.js/unsafe-eval';
import { createRoot, extend } from '@pixi/react';
import { Container, Sprite, Ticker, type Application } from 'pixi.js';
import type { ReactNode } from 'react';
import { nextTask } from './next-task';
import { HIGH, isSoftware, LOW, type Quality } from './quality';
import type { Clouds } from './sky/clouds';

export interface PixiApp {
  app: Application;
  /** Absent without WebGL, where the still's sky stays. */
  clouds?: Clouds;
  quality: Quality;
  render(scene: ReactNode): void;
}

function createCanvas(layer: string): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.dataset.layer = layer;
  canvas.setAttribute('aria-hidden', 'true');
  return canvas;
}

/** Uses `createRoot` rather than `<Application>`, whose failure to start cannot be caught. */
export async function startPixi(hasClouds = true): Promise<PixiApp> {
  extend({ Container, Sprite });
  // Pixi's housekeeping would otherwise ask for frames for ever.
  Ticker.system.autoStart = false;
  Ticker.system.stop();

  await nextTask();
  const sky = createCanvas('sky');
  // A page has about 16 WebGL contexts to share among all its frames, so an embed takes none.
  const gl =
    window.self !== window.top
      ? null
      : sky.getContext('webgl2', {
          alpha: false,
          antialias: false,
          depth: false,
          stencil: true,
          powerPreference: 'low-power',
        });
  const hasGpu = gl !== null && !isSoftware(gl);
  await nextTask();
  const root = createRoot(createCanvas('relations'));
  const app = await root.render(null, {
    preference: hasGpu ? ['webgl', 'canvas'] : ['canvas'],
    autoStart: false,
    backgroundAlpha: 0,
    skipExtensionImports: true,
    width: 1,
    height: 1,
  });
  await nextTask();
  // In the same download, but run in a task of its own, and not at all without WebGL.
  const clouds =
    gl && hasClouds ? await (await import(/* webpackMode: "eager" */ './sky/clouds')).createClouds(sky, gl) : undefined;
  await nextTask();
  return {
    app,
    clouds,
    quality: hasGpu ? HIGH : LOW,
    render: (scene) => void root.render(scene, {}),
  };
}
