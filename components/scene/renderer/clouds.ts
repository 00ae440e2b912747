import 'pixi.js/filters';
import { Container, Filter, GlProgram, WebGLRenderer } from 'pixi.js';
import type { Size } from '@/lib/layout/map-camera';
import type { Frame } from '../scheduler';
import { CLOUD_PERIOD_MS, CLOUD_SHADER, CLOUD_VERTEX_SHADER } from './cloud-shader';

export interface Clouds {
  /** Draws them if they are due, or have changed size. */
  update(stage: Size, frame: Frame): void;
  /** After this they are due. */
  forget(): void;
}

/** Clouds have a small canvas of their own, stretched by CSS: shading the sharp layer's pixels would cost far more. */
export async function createClouds(context: WebGL2RenderingContext): Promise<Clouds> {
  const { canvas } = context;
  const renderer = new WebGLRenderer();
  await renderer.init({ canvas, context, width: 1, height: 1, skipExtensionImports: true });
  const filter = new Filter({
    glProgram: GlProgram.from({ vertex: CLOUD_VERTEX_SHADER, fragment: CLOUD_SHADER }),
    resources: { drift: { uTime: { value: 0, type: 'f32' } } },
  });
  // The filter reads no input, so there is nothing under it, and no sprite shader to compile.
  const sheet = new Container({ filters: [filter] });
  sheet.filterArea = renderer.screen;
  const stage = new Container({ children: [sheet] });
  let drawnAt: number | undefined;
  return {
    update({ width, height }, { quality, time, isTweening }) {
      const [across, down] = [Math.ceil(width * quality.skyRatio), Math.ceil(height * quality.skyRatio)];
      if (canvas.width !== across || canvas.height !== down) renderer.resize(across, down);
      else if (drawnAt !== undefined && (time - drawnAt < quality.cloudMs || (isTweening && quality.pausesClouds)))
        return;
      filter.resources.drift.uniforms.uTime = (time % CLOUD_PERIOD_MS) / CLOUD_PERIOD_MS;
      renderer.render(stage);
      drawnAt = time;
    },
    forget: () => (drawnAt = undefined),
  };
}
