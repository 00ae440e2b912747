export interface Quality {
  /** The most device pixels per CSS pixel that the sharp layer uses. */
  pixelRatio: number;
  /** Sky pixels per CSS pixel. */
  skyRatio: number;
  /** The time between frames while only the stars and clouds move. */
  ambientMs: number;
  /** The least time between two drawings of the clouds. */
  cloudMs: number;
  /** The clouds wait for a move to finish. */
  pausesClouds: boolean;
}

export const HIGH: Quality = { pixelRatio: 3, skyRatio: 0.5, ambientMs: 25, cloudMs: 100, pausesClouds: false };
/** For WebGL in software, and for devices whose frames run long. */
export const LOW: Quality = { pixelRatio: 2, skyRatio: 0.25, ambientMs: 110, cloudMs: 200, pausesClouds: true };
