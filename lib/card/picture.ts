import { KINDS } from '@/lib/book/book';
import type { BookView } from '@/lib/cast/book-view';
import type { Neighbourhood } from '@/lib/cast/neighbourhood';
import { layOut } from '@/lib/layout/rings';
import { SHAPES } from '@/lib/layout/shapes';
import { messagesFor } from '@/lib/i18n/language';
import { KIND_COLORS, THEME } from '@/lib/views/theme';
import { toRingsInput } from '@/lib/i18n/wording';
import { drawImprint } from './card-words';
import { drawRings, drawOrbit } from './rings';
import { breakLines } from './paragraph';
import { overSky, type Sky } from './sky';
import type { CardAssets } from './assets';
import { gradient, group, svg, tag } from './svg';
import type { TextStyle } from './typesetter';

const SCALE = 2;
const SHAPE = SHAPES.wide;
/** In design units: the sides, and the bands for the heading and the legend. */
const [MARGIN, HEADER, FOOTER] = [32, 92, 56];
const WIDTH = SHAPE.width + 2 * MARGIN;
const HEIGHT = HEADER + SHAPE.above + SHAPE.below + FOOTER;
const SKY: Sky = {
  width: WIDTH * SCALE,
  height: HEIGHT * SCALE,
  earth: { left: (-WIDTH * SCALE) / 4, top: Math.round(HEIGHT * SCALE * 0.81), width: WIDTH * SCALE * 1.5 },
};

/** Darkens the Earth's rim behind the legend. */
const DUSK =
  gradient('linear', { id: 'dusk', x2: 0, y2: 1 }, [
    [0.87, THEME.night, 0],
    [0.96, THEME.night, 0.9],
  ]) + tag('rect', { width: SKY.width, height: SKY.height, fill: 'url(#dusk)' });

export function drawHeading(book: BookView, name: string, { type }: CardAssets): string {
  const draw = (text: string, style: TextStyle, y: number): string => {
    const [line = ''] = breakLines(text, 1, (start) => type.measure(start, style) <= SHAPE.width).lines;
    return type.isLegible(line) ? type.draw(line, style, { x: MARGIN, y }) : '';
  };
  return (
    draw(name, { typeface: 'serif', size: 36, color: THEME.gold }, 42) +
    draw(book.title, { typeface: 'serif', size: 19, color: THEME.muted }, 76)
  );
}

/** The kinds of the lines drawn, and how many neighbours found no place. It ends at the origin. */
function drawLegend({ neighbours, total }: Neighbourhood, language: string, { type }: CardAssets): string {
  const messages = messagesFor(language);
  const style: TextStyle = { typeface: 'sans', size: 13, color: THEME.text };
  const kinds = KINDS.filter((kind) => neighbours.some(({ bonds }) => bonds[0]?.kind === kind));
  const more = total > neighbours.length ? `+ ${messages.more(total - neighbours.length)}` : '';
  let x = -type.measure(more, style);
  const parts = [type.draw(more, style, { x })];
  for (const kind of kinds.reverse()) {
    x -= type.measure(messages.kinds[kind], style) + (x < 0 ? 18 : 0);
    parts.push(type.draw(messages.kinds[kind], style, { x }));
    x -= 22;
    parts.push(tag('rect', { x, y: -1, width: 16, height: 2, fill: KIND_COLORS[kind] }));
  }
  return parts.join('');
}

/** "Save image": the whole wide diagram as a PNG, at two pixels to the unit. */
export async function renderPicture(book: BookView, neighbourhood: Neighbourhood, assets: CardAssets): Promise<Buffer> {
  const layout = layOut(toRingsInput(neighbourhood, messagesFor(book.language)), SHAPE);
  const view = { x: (WIDTH / 2) * SCALE, y: (HEADER + SHAPE.above) * SCALE, scale: SCALE };
  const drawing = svg(
    SKY.width,
    SKY.height,
    DUSK,
    drawOrbit(view, layout.track.rx, layout.track.ry),
    await drawRings(layout, neighbourhood, view, assets),
    group(
      `scale(${SCALE})`,
      drawHeading(book, neighbourhood.character.name, assets),
      group(`translate(${MARGIN} ${HEIGHT - FOOTER / 2}) scale(0.76)`, drawImprint(book, assets)),
      group(`translate(${WIDTH - MARGIN} ${HEIGHT - FOOTER / 2})`, drawLegend(neighbourhood, book.language, assets)),
    ),
  );
  return (await overSky(drawing, SKY, assets.publicFolder)).png().toBuffer();
}
