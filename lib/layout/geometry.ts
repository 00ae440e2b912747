/** In design units, from the middle of the centre avatar, with y downwards. */
export interface Point {
  x: number;
  y: number;
}

export interface Disc extends Point {
  radius: number;
}

/** A rectangle about its middle, turned clockwise by `rotation` radians. */
export interface Box extends Point {
  width: number;
  height: number;
  rotation: number;
}

export const polar = (angle: number, rx: number, ry = rx): Point => ({
  x: rx * Math.cos(angle),
  y: ry * Math.sin(angle),
});

export const modulo = (value: number, divisor: number): number => ((value % divisor) + divisor) % divisor;

export function boxMeetsDisc(box: Box, disc: Disc): boolean {
  const [dx, dy, cos, sin] = [disc.x - box.x, disc.y - box.y, Math.cos(box.rotation), Math.sin(box.rotation)];
  const along = Math.max(0, Math.abs(dx * cos + dy * sin) - box.width / 2);
  const across = Math.max(0, Math.abs(dy * cos - dx * sin) - box.height / 2);
  return along * along + across * across < disc.radius * disc.radius;
}

/** Half of the box's shadow on an axis at this angle. */
export function reach({ width, height, rotation }: Box, axis: number): number {
  return (width * Math.abs(Math.cos(rotation - axis)) + height * Math.abs(Math.sin(rotation - axis))) / 2;
}

/** The separating axis test. */
export function boxesMeet(a: Box, b: Box): boolean {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  if (Math.max(Math.abs(dx), Math.abs(dy)) * 2 > a.width + a.height + b.width + b.height) return false;
  return [a.rotation, a.rotation + Math.PI / 2, b.rotation, b.rotation + Math.PI / 2].every(
    (axis) => Math.abs(dx * Math.cos(axis) + dy * Math.sin(axis)) < reach(a, axis) + reach(b, axis),
  );
}
