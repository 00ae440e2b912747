import type { BookView } from '@/lib/cast/book-view';
import type { ChapterEntry } from '@/lib/cast/chapter';
import { shortNameOf } from '@/lib/cast/face';
import { layOutGathering } from '@/lib/layout/gathering';
import type { MapPicture } from '@/lib/views/map-picture';
import { THEME } from '@/lib/views/theme';
import type { TreePicture } from '@/lib/views/tree-picture';
import { messagesFor } from '@/lib/i18n/language';
import type { CardAssets } from './assets';
import { AREA, composeCard, LONE_STAR } from './card';
import { drawImprint } from './card-words';
import { drawMap } from './map';
import { drawHeading } from './picture';
import { overSky } from './sky';
import { gradient, group, svg, tag } from './svg';
import { drawFigures, drawTree } from './tree';

// The share cards and the saved pictures of the chapter, the map and the family tree.

/** A card is mostly seen at under half its size, so a tree is cut off rather than drawn smaller than this. */
const TREE_ON_A_CARD = { least: 1.15, most: 1.7 };

export async function renderMapCard(book: BookView, map: MapPicture, assets: CardAssets): Promise<Buffer> {
  const { map: eyebrow, mapSummary } = messagesFor(book.language);
  const art = map.people.length > 0 ? await drawMap(map, { ...AREA, height: 620 }, 1.1, assets) : LONE_STAR;
  return composeCard(book, { eyebrow, heading: book.title, passage: mapSummary(book.title) }, art, assets);
}

export async function renderTreeCard(book: BookView, tree: TreePicture, assets: CardAssets): Promise<Buffer> {
  const { least, most } = TREE_ON_A_CARD;
  const scale = Math.max(least, Math.min(most, AREA.width / tree.width, AREA.height / tree.height));
  const { x, y } = tree.opening;
  /** As near to the centre as leaves no part of the area empty. */
  const middle = (wanted: number, length: number, room: number): number =>
    length * scale <= room ? length / 2 : Math.max(room / scale / 2, Math.min(length - room / scale / 2, wanted));
  const [left, top] = [middle(x, tree.width, AREA.width), middle(y, tree.height, AREA.height)];
  const drawing = group(
    `translate(${AREA.x - left * scale} ${AREA.y - top * scale}) scale(${scale})`,
    await drawTree(tree, scale, assets),
  );
  const edge = AREA.x - AREA.width / 2;
  const fade = gradient('linear', { id: 'fade', gradientUnits: 'userSpaceOnUse', x1: edge - 36, x2: edge + 20 }, [
    [0, '#000'],
    [1, '#fff'],
  ]);
  const art =
    fade +
    tag('mask', { id: 'room' }, tag('rect', { width: '100%', height: '100%', fill: 'url(#fade)' })) +
    tag('g', { mask: 'url(#room)' }, drawing);
  const words = { eyebrow: book.title, heading: messagesFor(book.language).familyOf(tree.centre.name) };
  return composeCard(book, words, art, assets);
}

/** Two rows of the chapter's leading people. */
export async function renderChapterCard(
  book: BookView,
  number: number,
  people: readonly ChapterEntry[],
  assets: CardAssets,
): Promise<Buffer> {
  const messages = messagesFor(book.language);
  const rows = [people.slice(0, 3), people.slice(3, 8)].filter(({ length }) => length > 0);
  const art = rows.map(async (row, index) => {
    const { width, height, figures } = layOutGathering(
      row.map((face) => ({ id: face.id, name: shortNameOf(face), weight: index === 0 ? face.mentions : 0 })),
    );
    const scale = Math.min(index === 0 ? 1.8 : 1.3, AREA.width / width);
    const y = rows.length === 1 ? AREA.y : AREA.y + (index === 0 ? -120 : 120);
    const faces = row.flatMap((face, nth) => (figures[nth] ? { ...face, figure: figures[nth] } : []));
    const transform = `translate(${AREA.x} ${y}) scale(${scale}) translate(${-width / 2} ${-height / 2})`;
    return group(transform, await drawFigures(faces, scale, assets));
  });
  const heading = messages.chapter(number).replaceAll(' ', '\u00a0');
  const words = { eyebrow: book.title, heading, passage: messages.chapterTagline };
  return composeCard(book, words, (await Promise.all(art)).join('') || LONE_STAR, assets);
}

/** In design units: the sides, and the bands for the heading and the imprint. */
const [MARGIN, HEADER, FOOTER] = [32, 92, 56];
const MAP_SIZE = { width: 1240, height: 1000 };
/** A wide tree is drawn at less than two pixels to the unit, to stay within this. */
const MOST_PIXELS = 6e6;

async function renderSheet(
  book: BookView,
  { heading, note = '', ...size }: { heading: string; note?: string; width: number; height: number },
  draw: (scale: number) => Promise<string>,
  assets: CardAssets,
): Promise<Buffer> {
  const [across, down] = [Math.max(size.width + 2 * MARGIN, 1000), HEADER + Math.max(size.height, 360) + FOOTER];
  const scale = Math.min(2, Math.sqrt(MOST_PIXELS / (across * down)));
  const [width, height] = [Math.round(across * scale), Math.round(down * scale)];
  const style = { typeface: 'sans', size: 13, color: THEME.text } as const;
  const dusk = gradient('linear', { id: 'dusk', x2: 0, y2: 1 }, [
    [0, THEME.night, 0.25],
    [0.87, THEME.night, 0.25],
    [0.97, THEME.night, 0.9],
  ]);
  const drawing = svg(
    width,
    height,
    dusk + tag('rect', { width, height, fill: 'url(#dusk)' }),
    group(
      `scale(${scale})`,
      group(`translate(${(across - size.width) / 2} ${(down - size.height + HEADER - FOOTER) / 2})`, await draw(scale)),
      drawHeading(book, heading, assets),
      group(`translate(${MARGIN} ${down - FOOTER / 2}) scale(0.76)`, drawImprint(book, assets)),
      assets.type.draw(note, style, { x: across - MARGIN - assets.type.measure(note, style), y: down - FOOTER / 2 }),
    ),
  );
  const earth = { left: -Math.round(width / 4), top: Math.round(height - 130 * scale), width: Math.round(width * 1.5) };
  return (await overSky(drawing, { width, height, earth }, assets.publicFolder)).png().toBuffer();
}

export function renderMapPicture(book: BookView, map: MapPicture, assets: CardAssets): Promise<Buffer> {
  const messages = messagesFor(book.language);
  const area = { ...MAP_SIZE, x: MAP_SIZE.width / 2, y: MAP_SIZE.height / 2 };
  const note = map.more > 0 ? `+ ${messages.more(map.more)}` : undefined;
  const draw = async (scale: number): Promise<string> => {
    const pixels = { x: area.x * scale, y: area.y * scale, width: area.width * scale, height: area.height * scale };
    return group(`scale(${1 / scale})`, await drawMap(map, pixels, scale, assets));
  };
  return renderSheet(book, { heading: messages.map, note, ...MAP_SIZE }, draw, assets);
}

export function renderTreePicture(book: BookView, tree: TreePicture, assets: CardAssets): Promise<Buffer> {
  const heading = messagesFor(book.language).familyOf(tree.centre.name);
  const { width, height } = tree;
  return renderSheet(book, { heading, width, height }, (scale) => drawTree(tree, scale, assets), assets);
}
