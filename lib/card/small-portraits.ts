import { LRUCache } from 'lru-cache';
import pLimit from 'p-limit';
import sharp from 'sharp';
import { SMALL_PORTRAIT } from '@/lib/cast/face';

/** About two thousand of them. */
const KEPT_BYTES = 8 * 2 ** 20;
/** Of the four threads on which Node also reads files. */
const inTurn = pLimit(2);

const kept = new LRUCache<string, Uint8Array<ArrayBuffer>, Uint8Array>({
  maxSize: KEPT_BYTES,
  sizeCalculation: ({ length }) => length,
  ignoreFetchAbort: true,
  fetchMethod: (_key, _stale, { context: image }) =>
    inTurn(async () => {
      const small = sharp(image).resize({ width: SMALL_PORTRAIT, withoutEnlargement: true });
      return new Uint8Array(await small.webp({ quality: 78, alphaQuality: 50 }).toBuffer());
    }),
});

/** Made when first asked for, so that books of every release have them. `key` is the hash of the image. */
export const shrink = (key: string, image: Uint8Array): Promise<Uint8Array<ArrayBuffer>> =>
  kept.forceFetch(key, { context: image });
