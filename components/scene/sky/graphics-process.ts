// Asking WebGL for a result holds up the page until the graphics process has caught up. These wait without asking.
import type { GlProgram } from 'pixi.js';
import { nextTask } from '../next-task';

export async function untilDone(gl: WebGL2RenderingContext): Promise<void> {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  do await nextTask();
  while (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED);
  gl.deleteSync(fence);
}

/** Pixi compiles a program and asks for the result at once. After this, it finds it in the browser's cache. */
export async function compileAhead(
  gl: WebGL2RenderingContext,
  { vertex = '', fragment = '' }: GlProgram,
): Promise<void> {
  const parallel = gl.getExtension('KHR_parallel_shader_compile');
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, fragment],
  ] as const) {
    const shader = gl.createShader(type);
    if (!shader) return;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  }
  gl.linkProgram(program);
  do await untilDone(gl);
  while (parallel && gl.getProgramParameter(program, parallel.COMPLETION_STATUS_KHR) === false);
  gl.deleteProgram(program);
}
