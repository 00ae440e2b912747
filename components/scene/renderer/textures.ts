import { ImageSource, Texture } from 'pixi.js';
import { RecentCache } from '@/components/diagram/recent-cache';

/** A picture to paint on a 2D canvas. Its bounds are in design units about the point by which it is placed. */
export interface Painting {
  key: string;
  left: number;
  top: number;
  width: number;
  height: number;
  /** The placement `scale` at which it has the size that it was painted at; 1 if absent. */
  scale?: number;
  paint(context: OffscreenCanvasRenderingContext2D): void;
}

/** How much of a frame may go to paintings that could have waited. */
const ALLOWANCE_MS = 3;

/** WebKit gives a bitmap taken from a canvas the wrong alpha, so soft edges turn jagged and a glow solid. */
const IS_WEBKIT = /AppleWebKit/.test(navigator.userAgent) && !/Chrome\//.test(navigator.userAgent);

/** Paints on demand, and frees the least recently drawn. */
export class Textures {
  private readonly textures: RecentCache<Texture>;
  private spentMs = 0;

  constructor(capacity: number) {
    this.textures = new RecentCache(capacity, (texture) => {
      const pixels: ImageBitmap | OffscreenCanvas = texture.source.resource;
      if ('close' in pixels) pixels.close();
      else pixels.width = 0;
      texture.destroy(true);
    });
  }

  startFrame(): void {
    this.spentMs = 0;
  }

  /** `density` is in device pixels per design unit. */
  get(painting: Painting, density: number): Texture {
    const key = keyOf(painting, density);
    const known = this.textures.get(key);
    if (known) return known;
    const start = performance.now();
    const texture = toTexture(painting, density);
    this.spentMs += performance.now() - start;
    this.textures.set(key, texture);
    return texture;
  }

  /** Paints it unless this frame has done its share, and tells whether it is ready. */
  prepare(painting: Painting, density: number): boolean {
    if (this.spentMs < ALLOWANCE_MS) this.get(painting, density);
    return this.textures.has(keyOf(painting, density));
  }

  clear(): void {
    this.textures.clear();
  }
}

const keyOf = ({ key }: Painting, density: number): string => `${density} ${key}`;

function toTexture({ left, top, width, height, paint }: Painting, density: number): Texture {
  // The anchor falls on a whole pixel, which keeps text crisp.
  const [x, y] = [Math.ceil(-left * density), Math.ceil(-top * density)];
  const canvas = new OffscreenCanvas(Math.ceil(width * density) + 1, Math.ceil(height * density) + 1);
  const context = canvas.getContext('2d');
  if (context) {
    context.setTransform(density, 0, 0, density, x, y);
    // eslint-disable-next-line dramatis/supported-browsers -- without it, a portrait is only a little coarser
    context.imageSmoothingQuality = 'high';
    paint(context);
  }
  return new Texture({
    // A canvas would put off its work until it is first drawn, and so escape the allowance.
    source: new ImageSource({ resource: IS_WEBKIT ? canvas : canvas.transferToImageBitmap() }),
    defaultAnchor: { x: x / canvas.width, y: y / canvas.height },
  });
}
