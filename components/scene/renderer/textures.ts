import { ImageSource, Texture } from 'pixi.js';
import { RecentCache } from '@/lib/web/recent-cache';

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

/** Paints on demand, and frees the least recently drawn. `density` is in device pixels per design unit. */
export class Textures {
  private readonly textures: RecentCache<Texture>;
  private readonly pending = new Map<string, Promise<void>>();
  /** One for all paintings: without a GPU, each new canvas makes a worker in Chromium wait for the main thread. */
  private readonly context = new OffscreenCanvas(256, 256).getContext('2d', { willReadFrequently: true });

  constructor(capacity: number) {
    this.textures = new RecentCache(capacity, release);
  }

  get(painting: Painting, density: number): Texture | undefined {
    return this.textures.get(keyOf(painting, density));
  }

  /** Paints it now if need be. `get` has it once `settle` has resolved. */
  paint(painting: Painting, density: number): void {
    const key = keyOf(painting, density);
    if (this.textures.get(key) || this.pending.has(key)) return;
    const painted: Promise<void> = toTexture(this.context, painting, density).then((texture) => {
      if (this.pending.get(key) !== painted) return release(texture);
      this.pending.delete(key);
      this.textures.set(key, texture);
    });
    this.pending.set(key, painted);
  }

  async settle(): Promise<void> {
    await Promise.all(this.pending.values());
  }

  clear(): void {
    this.pending.clear();
    this.textures.clear();
  }
}

const keyOf = ({ key }: Painting, density: number): string => `${density} ${key}`;

function release(texture: Texture): void {
  (texture.source.resource as ImageBitmap).close();
  texture.destroy(true);
}

async function toTexture(
  context: OffscreenCanvasRenderingContext2D | null,
  { left, top, width, height, paint }: Painting,
  density: number,
): Promise<Texture> {
  if (!context) throw new Error('This browser gives no 2D canvas.');
  const { canvas } = context;
  // The anchor falls on a whole pixel, which keeps text crisp.
  const [x, y] = [Math.ceil(-left * density), Math.ceil(-top * density)];
  const [across, down] = [Math.ceil(width * density) + 1, Math.ceil(height * density) + 1];
  if (canvas.width < across) canvas.width = across;
  if (canvas.height < down) canvas.height = down;
  context.clearRect(0, 0, across, down);
  context.save();
  context.beginPath();
  context.setTransform(density, 0, 0, density, x, y);
  // eslint-disable-next-line dramatis/supported-browsers -- without it, a portrait is only a little coarser
  context.imageSmoothingQuality = 'high';
  paint(context);
  context.restore();
  const resource = await createImageBitmap(canvas, 0, 0, across, down, { premultiplyAlpha: 'premultiply' });
  return new Texture({ source: new ImageSource({ resource }), defaultAnchor: { x: x / across, y: y / down } });
}
