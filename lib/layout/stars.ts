export interface Star {
  /** From the camera's axis. */
  x: number;
  y: number;
  z: number;
}

export const STAR_COUNT = 100;
const DEPTH = 2000;
const FIELD_OF_VIEW = 20;

/** A star around the axis but never on it, where it would hang still and grow. */
function scatter(z: number, random: () => number): Star {
  const [angle, distance] = [random() * 2 * Math.PI, 1 + random() * 60];
  return { x: Math.cos(angle) * distance, y: Math.sin(angle) * distance, z };
}

export const createStar = (random: () => number): Star => scatter(random() * DEPTH, random);

/** A star that the camera has passed comes back far ahead. */
export function recycleStar(star: Star, camera: number, random: () => number): Star {
  return star.z > camera ? star : scatter(camera + DEPTH + random() * 1000, random);
}

/** `x` and `y` are in stage widths from its middle; `nearness` runs from 0 at the full depth to 1 at the camera. */
export function projectStar({ x, y, z }: Star, camera: number): { x: number; y: number; nearness: number } {
  const depth = z - camera;
  return { x: (x * FIELD_OF_VIEW) / depth, y: (y * FIELD_OF_VIEW) / depth, nearness: Math.max(0, 1 - depth / DEPTH) };
}
