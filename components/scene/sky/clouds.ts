import { autoDetectRenderer, Container, Filter, GlProgram, Sprite, Texture } from 'pixi.js';
import { CLOUD_PERIOD_MS, CLOUD_SHADER, CLOUD_VERTEX_SHADER } from './cloud-shader';

export interface Clouds {
  canvas: HTMLCanvasElement;
  draw(width: number, height: number, time: number): void;
}

/** Clouds have a small canvas of their own, stretched by CSS: shading the sharp layer's pixels would cost far more. */
export async function createClouds(canvas: HTMLCanvasElement, context: WebGL2RenderingContext): Promise<Clouds> {
  const renderer = await autoDetectRenderer({
    preference: ['webgl'],
    canvas,
    context,
    width: 1,
    height: 1,
    skipExtensionImports: true,
  });
  const filter = new Filter({
    glProgram: GlProgram.from({ vertex: CLOUD_VERTEX_SHADER, fragment: CLOUD_SHADER }),
    resources: { drift: { uTime: { value: 0, type: 'f32' } } },
  });
  const sheet = new Sprite({ texture: Texture.WHITE, filters: [filter] });
  const stage = new Container({ children: [sheet] });
  return {
    canvas,
    draw(width, height, time) {
      if (canvas.width !== width || canvas.height !== height) renderer.resize(width, height);
      sheet.setSize(width, height);
      filter.resources.drift.uniforms.uTime = (time % CLOUD_PERIOD_MS) / CLOUD_PERIOD_MS;
      renderer.render(stage);
    },
  };
}
