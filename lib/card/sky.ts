import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { LRUCache } from 'lru-cache';
import sharp, { type Sharp } from 'sharp';
import { STARS_SVG } from '@/lib/views/stars-svg';

export interface Sky {
  width: number;
  height: number;
  /** The Earth's picture, which may reach past the sides and the bottom. */
  earth: { left: number; top: number; width: number };
}

/** The same stars at three sizes, which give depth and hide the repeat. */
const STAR_TILES = [630, 520, 370];

async function paint({ width, height, earth }: Sky, folder: string): Promise<Buffer> {
  const art = (file: string): Promise<Buffer> => readFile(path.join(folder, file));
  const globe = sharp(await art('earth.webp')).resize(earth.width);
  const { height: globeHeight } = (await globe.clone().raw().toBuffer({ resolveWithObject: true })).info;
  const left = Math.max(0, earth.left);
  const inView = {
    left: left - earth.left,
    top: 0,
    width: Math.min(width, earth.left + earth.width) - left,
    height: Math.min(globeHeight, height - earth.top),
  };
  const stars = Buffer.from(STARS_SVG);
  const starLayers = STAR_TILES.map(async (side) => ({
    input: await sharp(stars).resize(side).png().toBuffer(),
    tile: true,
  }));
  return sharp(await art('clouds.webp'))
    .resize(width, height)
    .blur(width / 500)
    .composite([
      ...(await Promise.all(starLayers)),
      { input: await globe.extract(inView).png().toBuffer(), left, top: earth.top },
    ])
    .ensureAlpha()
    .raw()
    .toBuffer();
}

/** Room for the skies of the card, the rings and the map, which never vary, and for that of a large family tree. */
const painted = new LRUCache<string, Buffer>({ maxSize: 64 * 2 ** 20, sizeCalculation: ({ length }) => length });

/** The drawing over the site's clouds, stars and Earth, which are painted once. */
export async function overSky(drawing: string, sky: Sky, publicFolder: string): Promise<Sharp> {
  const key = JSON.stringify(sky);
  const pixels = painted.get(key) ?? (await paint(sky, publicFolder));
  painted.set(key, pixels);
  return sharp(pixels, { raw: { width: sky.width, height: sky.height, channels: 4 } })
    .composite([{ input: Buffer.from(drawing) }])
    .removeAlpha();
}
