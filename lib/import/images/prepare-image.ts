import { createHash } from 'node:crypto';
import sharp from 'sharp';
import { InputError } from '@/lib/book/input-error';
import { LIMITS } from '@/lib/book/schema';
import { drawSvg, mayBeSvg, SVG_LIMITS } from './draw-svg';

const SIZES = {
  portrait: { width: 256, height: 256, fit: 'cover' },
  cover: { width: 600, height: 900, fit: 'inside', withoutEnlargement: true },
} as const;

export type ImageRole = keyof typeof SIZES;

// Cameras and old programs leave stray bytes in a JPEG, of which its decoder only warns.
const INPUT = { limitInputPixels: LIMITS.imagePixels, failOn: 'error' } as const;

async function resize(original: Buffer, role: ImageRole): Promise<Buffer> {
  const image = sharp(original, INPUT);
  const { format, width, height, exif, xmp, pages = 1 } = await image.metadata();
  const size = SIZES[role];
  const resized = await image.rotate().resize(size).webp({ quality: 80, alphaQuality: 80 }).toBuffer();
  const fits =
    role === 'cover' ? width <= size.width && height <= size.height : width === size.width && height === size.height;
  // An exported image must not lose quality each time it comes back. Resizing has proved that it decodes.
  const isReady = format === 'webp' && fits && pages === 1 && !exif && !xmp && original.length < resized.length * 3;
  return isReady ? original : resized;
}

/** An image as it is served, and the key by which it is stored. `name` is for messages. */
export async function prepareImage(
  original: Buffer,
  name: string,
  role: ImageRole,
  limits = SVG_LIMITS,
): Promise<[key: string, bytes: Buffer]> {
  const pixels = mayBeSvg(original)
    ? drawSvg(name, { svg: original, input: INPUT, size: SIZES[role], limits })
    : Promise.resolve(original);
  const bytes = await pixels
    .then((drawn) => resize(drawn, role))
    .catch((error: Error) => {
      if (error instanceof InputError) throw error;
      if (error.message.includes('exceeds pixel limit'))
        throw new InputError(`${name} has more than ${LIMITS.imagePixels / 1e6} million pixels`);
      throw new InputError(`${name} is not a readable image (${error.message.split('\n')[0]})`);
    });
  return [`${createHash('sha256').update(bytes).digest('hex').slice(0, 24)}.webp`, bytes];
}
