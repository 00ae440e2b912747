import type { Face } from '@/lib/cast/face';
import type { Neighbourhood } from '@/lib/cast/neighbourhood';
import type { RingsLayout } from '@/lib/layout/rings';
import type { Figure } from '@/lib/layout/figures';
import type { Point } from '@/lib/layout/geometry';
import type { Spoke } from '@/lib/layout/spokes';
import { LINE_HEIGHT, type TextBlock } from '@/lib/layout/text';
import { mapInSlices } from '@/lib/views/slices';
import { lineStyleOf, THEME, type LineStyle } from '@/lib/views/theme';
import { AVATAR_DEFINITIONS, drawAvatar } from './avatar';
import type { CardAssets } from './assets';
import { degrees, group, tag } from './svg';
import type { Typesetter } from './typesetter';

/** Centred on the origin. */
function drawBlock({ lines, fontSize, width }: TextBlock, colorOf: (row: number) => string, type: Typesetter): string {
  const drawn = lines.map((line, row) =>
    type.draw(
      line,
      { typeface: 'medium', size: fontSize, color: colorOf(row) },
      { y: (row - (lines.length - 1) / 2) * LINE_HEIGHT * fontSize, isCentred: true, maxWidth: width },
    ),
  );
  return drawn.join('');
}

export function drawPlate({ x, y, ring, plate }: Figure, type: Typesetter): string {
  const { text, noteLines, top, width, height } = plate;
  const names = text.lines.length - noteLines;
  if (!type.isLegible(text.lines.slice(0, names).join(''))) return '';
  const nameColor = ring === 'centre' ? THEME.gold : THEME.text;
  return group(
    `translate(${x} ${y + top + height / 2})`,
    tag('rect', { x: -width / 2, y: -height / 2, width, height, rx: 0.73 * text.fontSize, fill: THEME.plate }),
    drawBlock(text, (row) => (row < names ? nameColor : THEME.muted), type),
  );
}

function drawSpoke(spoke: Spoke, style: LineStyle, boldness: number, type: Typesetter): string {
  const { angle, strokes, label, arrow } = spoke;
  const isLabelled = label && type.isLegible(label.text.lines.join(''));
  const stretches = isLabelled ? strokes : [[strokes[0]?.[0], strokes.at(-1)?.[1]]];
  const transform = `rotate(${degrees(angle)})`;
  const line = tag('path', {
    d: stretches.map(([from, to]) => `M${from} 0H${to}`).join(''),
    transform,
    fill: 'none',
    stroke: style.color,
    'stroke-width': style.width * boldness,
    'stroke-opacity': style.opacity,
    'stroke-dasharray': style.isDashed ? 4 * boldness : undefined,
  });
  if (!isLabelled) return line;
  const words = drawBlock(label.text, () => style.color, type);
  const points = arrow?.map(({ x, y }) => `${x} ${y}`).join();
  const head = points ? tag('polygon', { points, transform, fill: style.color }) : '';
  return line + head + group(`translate(${label.x} ${label.y}) rotate(${degrees(label.rotation)})`, words);
}

/** Where the middle of the centre avatar goes, and the pixels per design unit. */
export interface View extends Point {
  scale: number;
}

export async function drawRings(
  layout: RingsLayout,
  { character, neighbours, distant }: Neighbourhood,
  { x, y, scale }: View,
  assets: CardAssets,
): Promise<string> {
  const figures = [...layout.near, ...layout.outer];
  const faces = new Map<string, Face>([character, ...neighbours, ...distant].map((face) => [face.id, face]));
  const avatars = await mapInSlices(figures, async (figure) => {
    const face = faces.get(figure.id);
    return face ? group(`translate(${figure.x} ${figure.y})`, await drawAvatar(face, figure, scale, assets)) : '';
  });
  // Lines thicken with the lettering, which is 13 units high on the wide stage.
  const boldness = layout.shape.labelSize / 13;
  const spokes = await mapInSlices(layout.spokes, (spoke, rank) => {
    const neighbour = neighbours[rank];
    return neighbour ? drawSpoke(spoke, lineStyleOf(neighbour, neighbours[0]?.weight ?? 1), boldness, assets.type) : '';
  });
  return group(
    `translate(${x} ${y}) scale(${scale})`,
    AVATAR_DEFINITIONS,
    ...spokes,
    ...avatars,
    ...(await mapInSlices(figures, (figure) => drawPlate(figure, assets.type))),
  );
}

export const drawOrbit = ({ x, y, scale }: View, rx: number, ry = rx): string =>
  tag('ellipse', {
    cx: x,
    cy: y,
    rx: rx * scale,
    ry: ry * scale,
    fill: 'none',
    stroke: '#c8d2ff',
    'stroke-opacity': 0.22,
    'stroke-width': 1.2 * scale,
    'stroke-dasharray': `${2 * scale} ${6 * scale}`,
  });
