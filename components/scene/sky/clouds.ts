import 'pixi.js/filters';
import { Container, Filter, GlProgram, WebGLRenderer } from 'pixi.js';
import { nextTask } from '../next-task';
import { CLOUD_PERIOD_MS, CLOUD_SHADER, CLOUD_VERTEX_SHADER } from './cloud-shader';

export interface Clouds {
  canvas: HTMLCanvasElement;
  draw(width: number, height: number, time: number): void;
}

/** Waits for the graphics process without holding up the page, as asking it for a result would. */
async function untilDone(gl: WebGL2RenderingContext): Promise<void> {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  do await nextTask();
  while (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED);
  gl.deleteSync(fence);
}

/** Clouds have a small canvas of their own, stretched by CSS: shading the sharp layer's pixels would cost far more. */
export async function createClouds(canvas: HTMLCanvasElement, context: WebGL2RenderingContext): Promise<Clouds> {
  await nextTask();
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
  const draw: Clouds['draw'] = (width, height, time) => {
    if (canvas.width !== width || canvas.height !== height) renderer.resize(width, height);
    filter.resources.drift.uniforms.uTime = (time % CLOUD_PERIOD_MS) / CLOUD_PERIOD_MS;
    renderer.render(stage);
  };
  // Drivers finish compiling a shader when it is first used, which should not be in the entry's first frame.
  await untilDone(context);
  draw(2, 2, 0);
  await untilDone(context);
  return { canvas, draw };
}
