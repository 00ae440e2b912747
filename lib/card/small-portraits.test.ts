import sharp from 'sharp';
import { expect, it } from 'vitest';
import { shrink } from './small-portraits';

it('makes a small portrait once, however many ask for it', async () => {
  const image = await sharp({ create: { width: 256, height: 256, channels: 4, background: 'gold' } })
    .webp()
    .toBuffer();
  const [first, meanwhile] = await Promise.all([shrink('gold', image), shrink('gold', image)]);
  expect(await sharp(first).metadata()).toMatchObject({ format: 'webp', width: 176, height: 176 });
  expect(meanwhile).toBe(first);
  expect(await shrink('gold', image)).toBe(first);
});
