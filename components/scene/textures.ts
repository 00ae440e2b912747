import { CanvasSource, Texture } from 'pixi.js';

/** A picture to paint on a 2D canvas. Its bounds are in design units about the point by which it is placed. */
export interface Painting {
  key: string;
  left: number;
  top: number;
  width: number;
  height: number;
  paint(context: CanvasRenderingContext2D): void;
}

/** Two full diagrams, as in the middle of a selection, with room to spare. */
const CAPACITY = 150;

/** Paints on first use and frees the least recently drawn, as unmounting a sprite frees nothing. */
export class Textures {
  private readonly textures = new Map<string, Texture>();
  private readonly images = new Map<string, HTMLImageElement>();

  constructor(private readonly onImage: () => void) {}

  /** `density` is in device pixels per design unit. */
  get(painting: Painting, density: number): Texture {
    const key = `${density} ${painting.key}`;
    const texture = this.textures.get(key) ?? toTexture(painting, density);
    touch(this.textures, key, texture)?.destroy(true);
    return texture;
  }

  /** `undefined` until it has loaded, and for one that is broken. */
  image(url: string): HTMLImageElement | undefined {
    const image = this.images.get(url) ?? Object.assign(new Image(), { onload: this.onImage, src: url });
    touch(this.images, url, image);
    return image.complete && image.naturalWidth > 0 ? image : undefined;
  }

  clear(): void {
    for (const texture of this.textures.values()) texture.destroy(true);
    this.textures.clear();
    for (const [url, image] of this.images) if (image.complete && image.naturalWidth === 0) this.images.delete(url);
  }
}

/** Makes an entry the newest, and returns the one that this pushes out. */
function touch<Value>(cache: Map<string, Value>, key: string, value: Value): Value | undefined {
  cache.delete(key);
  cache.set(key, value);
  const [oldest] = cache;
  return oldest && cache.size > CAPACITY && cache.delete(oldest[0]) ? oldest[1] : undefined;
}

function toTexture({ left, top, width, height, paint }: Painting, density: number): Texture {
  // The anchor falls on a whole pixel, which keeps text crisp.
  const [x, y] = [Math.ceil(-left * density), Math.ceil(-top * density)];
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(width * density) + 1;
  canvas.height = Math.ceil(height * density) + 1;
  const context = canvas.getContext('2d');
  if (context) {
    context.setTransform(density, 0, 0, density, x, y);
    context.imageSmoothingQuality = 'high';
    paint(context);
  }
  return new Texture({
    source: new CanvasSource({ resource: canvas }),
    defaultAnchor: { x: x / canvas.width, y: y / canvas.height },
  });
}
