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

/** However slow the device, a frame gets on with this many paintings. */
const FEWEST_PAINTED = 3;

/** Paints on demand, and frees the least recently drawn. `density` is in device pixels per design unit. */
export class Textures {
  private readonly textures: RecentCache<Texture>;
  private readonly wanted = new Map<string, () => Promise<Texture>>();
  /** One for all paintings: without a GPU, each new canvas makes a worker in Chromium wait for the main thread. */
  private readonly context = new OffscreenCanvas(256, 256).getContext('2d', { willReadFrequently: true });

  constructor(capacity: number) {
    this.textures = new RecentCache(capacity, release);
  }

  /** For one sprite. The function gives a painting's texture; failing that, it asks for it and gives the last one. */
  follow(): (painting: Painting, density: number) => Texture | undefined {
    let shown = '';
    return (painting, density) => {
      const key = `${density} ${painting.key}`;
      if (this.textures.has(key)) shown = key;
      else this.wanted.set(key, () => toTexture(this.context, painting, density));
      return this.textures.get(shown);
    };
  }

  /** Paints what has been asked for, the frontmost first, for about `allowance` ms. Tells whether there was any. */
  async paint(allowance: number): Promise<boolean> {
    const deadline = performance.now() + allowance;
    const painted = [];
    for (const [key, paint] of [...this.wanted].reverse()) {
      if (painted.length >= FEWEST_PAINTED && performance.now() > deadline) break;
      if (!this.textures.has(key)) painted.push(paint().then((texture) => this.textures.set(key, texture)));
    }
    // Whoever still wants one will ask again.
    this.wanted.clear();
    await Promise.all(painted);
    return painted.length > 0;
  }

  clear(): void {
    this.wanted.clear();
    this.textures.clear();
  }
}

function release(texture: Texture): void {
  (texture.source.resource as ImageBitmap).close();
  texture.destroy(true);
}

async function toTexture(
  context: OffscreenCanvasRenderingContext2D | null,
  { left, top, width, height, scale = 1, paint }: Painting,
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
  const source = new ImageSource({ resource, resolution: density * scale });
  return new Texture({ source, defaultAnchor: { x: x / across, y: y / down } });
}
