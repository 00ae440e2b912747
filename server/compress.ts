import { promisify } from 'node:util';
import { brotliCompress, brotliCompressSync, constants, gzip, gzipSync } from 'node:zlib';

/** Up to this size, the trips to another thread cost more than the few milliseconds of work. */
const SMALL_BYTES = 256 * 1024;

export async function compress(body: Buffer, encoding: 'br' | 'gzip'): Promise<Buffer> {
  const isSmall = body.length <= SMALL_BYTES;
  if (encoding === 'gzip') return (isSmall ? gzipSync : promisify(gzip))(body);
  // The default quality takes longer than the page took to render.
  const params = { [constants.BROTLI_PARAM_QUALITY]: 5, [constants.BROTLI_PARAM_SIZE_HINT]: body.length };
  return isSmall ? brotliCompressSync(body, { params }) : promisify(brotliCompress)(body, { params });
}
