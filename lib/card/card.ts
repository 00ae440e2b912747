import type { BookView } from '@/lib/cast/book-view';
import type { Neighbourhood } from '@/lib/cast/neighbourhood';
import { layOut, type RingsLayout } from '@/lib/layout/rings';
import { NEAR_PLACES } from '@/lib/layout/places';
import { SHAPES, type Shape } from '@/lib/layout/shapes';
import { messagesFor } from '@/lib/i18n/language';
import { CARD_SIZE } from '@/lib/web/oembed';
import { THEME } from '@/lib/views/theme';
import { toRingsInput } from '@/lib/i18n/wording';
import { drawImprint, drawWords, wordsOf, type CardWords } from './card-words';
import { drawCover } from './cover';
import { drawRings, drawOrbit, type View } from './rings';
import { overSky, type Sky } from './sky';
import type { CardAssets } from './assets';
import type { Subject } from './subject';
import { gradient, group, starPath, svg, tag } from './svg';

/** In bytes. Only grainy portraits come near it. */
const LARGEST_CARD = 300_000;
const SKY: Sky = { ...CARD_SIZE, earth: { left: 30, top: 478, width: 1600 } };
/** The diagram's part of the card, about its middle. */
export const AREA = { x: 826, y: 314, width: 680, height: 572 };

/** A card is mostly seen at under half its size, so it has the two near rings alone, with larger faces and words. */
const SHAPE: Shape = {
  ...SHAPES.wide,
  labelSize: 16,
  sizes: {
    ...SHAPES.wide.sizes,
    centre: { radius: 64, nameWidth: 136, fontSize: 19 },
    inner: { radius: 42, nameWidth: 140, fontSize: 17 },
    middle: { radius: 34, nameWidth: 128, fontSize: 16 },
  },
  inner: { axis: 232, corner: { x: 124, y: 184 } },
  middle: { axis: 246, corner: { x: 280, y: 140 } },
  sparse: { x: 236, y: 222 },
};

/** Fills the area, so that a character with few relations is drawn larger instead of lost in it. */
function viewOf({ near }: RingsLayout): View {
  const xs = near.flatMap(({ x, radius, plate }) =>
    [-1, 1].map((side) => x + side * Math.max(radius, plate.width / 2)),
  );
  const ys = near.flatMap(({ y, radius, plate }) => [y - radius, y + plate.top + plate.height]);
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const largest = near.length === 1 ? 2 : 1.45;
  const scale = Math.min(largest, AREA.width / (right - left), AREA.height / (bottom - top));
  return { x: AREA.x - (scale * (left + right)) / 2, y: AREA.y - (scale * (top + bottom)) / 2, scale };
}

const drawOrbits = (view: View): string =>
  [150, 232, 314].map((radius) => drawOrbit({ ...view, scale: 1 }, radius)).join('');

async function drawCircle(whole: Neighbourhood, language: string, assets: CardAssets): Promise<string> {
  const near = { ...whole, neighbours: whole.neighbours.slice(0, NEAR_PLACES), distant: [] };
  const layout = layOut(toRingsInput(near, messagesFor(language)), SHAPE);
  const view = viewOf(layout);
  return drawOrbits(view) + (await drawRings(layout, near, view, assets));
}

/** For a book in which nobody has appeared yet. */
export const LONE_STAR =
  drawOrbits({ ...AREA, scale: 1 }) +
  group(`translate(${AREA.x} ${AREA.y})`, tag('path', { d: starPath(70), fill: THEME.gold }));

/** Darkens the sky behind the words. */
const DUSK =
  gradient('linear', { id: 'dusk' }, [
    [0, '#0b0d18', 0.86],
    [0.3, '#0b0d18', 0.62],
    [0.58, '#0b0d18', 0],
  ]) + tag('rect', { ...CARD_SIZE, fill: 'url(#dusk)' });

/** A JPEG, since a PNG of the clouds would be several times too large. */
export async function composeCard(book: BookView, words: CardWords, art: string, assets: CardAssets): Promise<Buffer> {
  const drawing = svg(
    SKY.width,
    SKY.height,
    DUSK,
    art,
    drawWords(words, book, assets),
    group('translate(60 574)', drawImprint(book, assets)),
  );
  const card = await overSky(drawing, SKY, assets.publicFolder);
  for (let quality = 90; ; quality -= 15) {
    const bytes = await card.jpeg({ quality, chromaSubsampling: '4:4:4' }).toBuffer();
    if (bytes.length < LARGEST_CARD || quality <= 15) return bytes;
  }
}

export async function renderCard(subject: Subject, assets: CardAssets): Promise<Buffer> {
  const { book, neighbourhood } = subject;
  const art = neighbourhood ? await drawCircle(neighbourhood, book.language, assets) : LONE_STAR;
  const cover = subject.isBook ? await drawCover(book, assets) : '';
  return composeCard(book, { ...wordsOf(subject), cover }, art, assets);
}
