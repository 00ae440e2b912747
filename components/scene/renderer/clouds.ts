import 'pixi.js/filters';
import { Container, Filter, GlProgram, WebGLRenderer } from 'pixi.js';
import { CLOUD_PERIOD_MS, CLOUD_SHADER, CLOUD_VERTEX_SHADER } from './cloud-shader';

export type DrawClouds = (width: number, height: number, time: number) => void;

/** Clouds have a small canvas of their own, stretched by CSS: shading the sharp layer's pixels would cost far more. */
export async function createClouds(context: WebGL2RenderingContext): Promise<DrawClouds> {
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
  const draw: DrawClouds = (width, height, time) => {
    if (canvas.width !== width || canvas.height !== height) renderer.resize(width, height);
    filter.resources.drift.uniforms.uTime = (time % CLOUD_PERIOD_MS) / CLOUD_PERIOD_MS;
    renderer.render(stage);
  };
  // Drivers finish compiling a shader when it is first used, which can be while the page is still getting ready.
  draw(2, 2, 0);
  context.flush();
  return draw;
}
