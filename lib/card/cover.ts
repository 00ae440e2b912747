import path from 'node:path';
import sharp from 'sharp';
import type { BookView } from '@/lib/cast/book-view';
import { designCover, ORNAMENT } from '@/lib/views/cover';
import { THEME } from '@/lib/views/theme';
import type { CardAssets } from './assets';
import { breakLines } from './paragraph';
import { gradient, group, tag } from './svg';
import type { TextStyle } from './typesetter';

export const COVER_HEIGHT = 180;
const COVER_WIDTH = (COVER_HEIGHT * 2) / 3;

function typeset({ title }: BookView, { type }: CardAssets): string {
  const { cloth, lines, stars, titleSize: size } = designCover(title);
  const style: TextStyle = { typeface: 'serif', size, color: THEME.gold };
  const rows = breakLines(type.isLegible(title) ? title : '', 4, (line) => type.measure(line, style) <= 80).lines;
  return group(
    `scale(${COVER_WIDTH / 100})`,
    gradient(
      'linear',
      { id: 'cloth', x2: 0.4, y2: 1 },
      cloth.map((color, at) => [at, color]),
    ),
    tag('rect', { width: 100, height: 150, fill: 'url(#cloth)' }),
    tag('path', { d: ORNAMENT.frame, fill: 'none', stroke: THEME.ring, 'stroke-width': 0.7 }),
    tag('path', { d: lines, fill: 'none', stroke: THEME.ring, 'stroke-width': 0.3 }),
    tag('path', { d: stars, fill: THEME.gold }),
    ...rows.map((row, at) =>
      type.draw(row, style, { x: 50, y: 104 + (at - (rows.length - 1) / 2) * size * 1.08, isCentred: true }),
    ),
  );
}

/** The book's own cover, or the typeset one that the library shows. */
export async function drawCover(book: BookView, assets: CardAssets): Promise<string> {
  const bytes = book.cover && (await assets.image(path.posix.basename(book.cover)));
  if (!bytes) return typeset(book, assets);
  const png = await sharp(bytes).resize(COVER_WIDTH, COVER_HEIGHT).png().toBuffer();
  return tag('image', {
    width: COVER_WIDTH,
    height: COVER_HEIGHT,
    href: `data:image/png;base64,${png.toString('base64')}`,
  });
}
