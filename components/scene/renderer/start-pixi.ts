import 'pixi.js/unsafe-eval';
import { CanvasRenderer, Ticker, WebGLRenderer, type Renderer } from 'pixi.js';

type Canvas = HTMLCanvasElement | OffscreenCanvas;

export interface Canvases {
  /** For the stars, the Earth and the relations. */
  sharp: Canvas;
  /** For the clouds. Without it, no WebGL context is taken. */
  sky?: Canvas;
}

export interface Pixi {
  sharp: Renderer;
  /** Absent without WebGL, where the still's sky stays. */
  sky?: WebGL2RenderingContext;
  hasGpu: boolean;
}

const webgl = (canvas: Canvas | undefined, options: WebGLContextAttributes): WebGL2RenderingContext | null =>
  (canvas as OffscreenCanvas | undefined)?.getContext('webgl2', { antialias: false, stencil: true, ...options }) ??
  null;

function isSoftware(gl: WebGL2RenderingContext): boolean {
  const info = gl.getExtension('WEBGL_debug_renderer_info');
  return /swiftshader|llvmpipe|software|basic render/i.test(
    gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER),
  );
}

/** Where WebGL is missing or runs in software, Pixi's Canvas renderer is the quicker for sprites. */
export async function startPixi(canvases: Canvases): Promise<Pixi> {
  // Pixi's housekeeping would otherwise ask for frames for ever.
  Ticker.system.autoStart = false;
  Ticker.system.stop();

  const sky = webgl(canvases.sky, { alpha: false, depth: false, powerPreference: 'low-power' });
  const context = sky && !isSoftware(sky) ? webgl(canvases.sharp, {}) : null;
  const sharp = context ? new WebGLRenderer() : new CanvasRenderer();
  const canvas = canvases.sharp;
  await sharp.init({ canvas, context, backgroundAlpha: 0, skipExtensionImports: true, width: 1, height: 1 });
  return { sharp, sky: sky ?? undefined, hasGpu: context !== null };
}
