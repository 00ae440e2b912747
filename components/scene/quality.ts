export interface Quality {
  /** The most device pixels per CSS pixel that the sharp layer uses. */
  pixelRatio: number;
  /** Sky pixels per CSS pixel. */
  skyRatio: number;
  /** The time between frames while only the stars and clouds move. */
  ambientMs: number;
  /** The least time between two drawings of the clouds. */
  cloudMs: number;
}

export const HIGH: Quality = { pixelRatio: 3, skyRatio: 0.5, ambientMs: 25, cloudMs: 100 };
/** For WebGL in software, and for devices whose frames run long. */
export const LOW: Quality = { pixelRatio: 2, skyRatio: 0.25, ambientMs: 110, cloudMs: 200 };

export function isSoftware(gl: WebGLRenderingContext | WebGL2RenderingContext): boolean {
  const info = gl.getExtension('WEBGL_debug_renderer_info');
  return /swiftshader|llvmpipe|software|basic render/i.test(
    gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER),
  );
}
