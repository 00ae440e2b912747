import path from 'node:path';
import sharp from 'sharp';
import type { Face } from '@/lib/cast/face';
import type { Figure } from '@/lib/layout/figures';
import { DISTANT_OPACITY, monogramBackdrop, THEME } from '@/lib/views/theme';
import type { CardAssets } from './assets';
import { gradient, group, tag } from './svg';
import { graphemesOf } from './typesetter';

/** What every avatar refers to. The gradients are in units of the box that they are applied to. */
export const AVATAR_DEFINITIONS = [
  gradient('linear', { id: 'ring', x2: 0.8, y2: 1 }, [
    [0, THEME.gold],
    [0.45, THEME.ring],
    [1, THEME.ringShade],
  ]),
  gradient('linear', { id: 'shade', x2: 0, y2: 1 }, [
    [0.6, THEME.night, 0],
    [1, THEME.night, 0.5],
  ]),
  gradient('radial', { id: 'glow' }, [
    [0.3, '#f3d082', 0.6],
    [0.55, '#ecc478', 0.17],
    [0.78, '#ecc478', 0.04],
    [1, '#ecc478', 0],
  ]),
  tag('clipPath', { id: 'disc' }, tag('circle', { r: 1 })),
].join('');

async function drawPortrait(
  face: Face,
  radius: number,
  scale: number,
  assets: CardAssets,
): Promise<string | undefined> {
  const bytes = face.portrait && (await assets.image(path.posix.basename(face.portrait)));
  if (!bytes) return undefined;
  const pixels = Math.ceil(2 * radius * scale);
  const png = await sharp(bytes).resize(pixels, pixels).flatten({ background: face.color }).png().toBuffer();
  const href = `data:image/png;base64,${png.toString('base64')}`;
  const image = tag('image', { x: -1, y: -1, width: 2, height: 2, href, 'clip-path': 'url(#disc)' });
  return group(`scale(${radius})`, image) + tag('circle', { r: radius, fill: 'url(#shade)' });
}

function drawMonogram({ monogram, color }: Face, radius: number, { type }: CardAssets): string {
  const [top, bottom] = monogramBackdrop(color);
  const id = `backdrop-${color.slice(1)}`;
  const size = radius * (graphemesOf(monogram).length > 1 ? 0.86 : 1);
  return [
    gradient('linear', { id, x2: 0, y2: 1 }, [
      [0, top],
      [1, bottom],
    ]),
    tag('circle', { r: radius, fill: `url(#${id})` }),
    type.draw(
      monogram,
      { typeface: 'serif', size, color: THEME.gold },
      { y: -0.1 * radius, isCentred: true, maxWidth: 1.5 * radius },
    ),
  ].join('');
}

/** A face in its gold ring, about the origin. `scale` is pixels per design unit. */
export async function drawAvatar(
  face: Face & { via?: string },
  { radius, ring }: Pick<Figure, 'radius' | 'ring'>,
  scale: number,
  assets: CardAssets,
): Promise<string> {
  const inside = radius * 0.96 - 0.6;
  return [
    ring === 'outer' ? '' : tag('circle', { r: radius * (ring === 'centre' ? 2.1 : 1.45), fill: 'url(#glow)' }),
    tag('circle', { r: radius, fill: 'url(#ring)' }),
    (await drawPortrait(face, inside, scale, assets)) ?? drawMonogram(face, inside, assets),
    face.via ? tag('circle', { r: radius, fill: THEME.night, 'fill-opacity': 1 - DISTANT_OPACITY }) : '',
  ].join('');
}
