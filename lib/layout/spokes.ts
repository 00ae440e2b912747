import { plateBox, type Figure } from './figures';
import { boxesMeet, boxMeetsDisc, polar, reach, type Box, type Point } from './geometry';
import { isUpright } from './measure';
import { balance, toBlock, type TextBlock } from './text';

export interface Caption {
  label?: string;
  /** For a label that does not simply say what the neighbour is to the centre: whom the arrow points at. */
  arrow?: 'neighbour' | 'centre';
}

export interface Label extends Box {
  text: TextBlock;
}

/** The line from the centre to a neighbour. Distances are measured along it from its origin. */
export interface Spoke {
  id: string;
  origin: Point;
  angle: number;
  /** The stretches to draw: two where a label interrupts the line. */
  strokes: [from: number, to: number][];
  label?: Label;
  /** An arrowhead's corners, tip first: `x` is along the line and `y` beside it. It is solid, however faint the line. */
  arrow?: Point[];
}

export const ARROW_HALF_WIDTH = 3.5;
const ARROW_LENGTH = 5;
const STEEP = (50 * Math.PI) / 180;
/** Longer labels are sentences, which belong in the list. */
const LONGEST_LABEL = 28;
const STEP = 3;
/** A label that touches a name looks cut off by it. */
const BREATHING_ROOM = 4;

const arrowhead = (tip: number, base: number): Point[] => [
  { x: tip, y: 0 },
  { x: base, y: ARROW_HALF_WIDTH },
  { x: base, y: -ARROW_HALF_WIDTH },
];

/** The ways to set a label, best first. */
function settings(label: string, angle: number, fontSize: number): { text: TextBlock; rotation: number }[] {
  const glyphs = [...label];
  if (glyphs.length > LONGEST_LABEL) return [];
  // Turned into the right half-plane, so never upside down. The tolerance makes both vertical lines read upwards.
  const rotation = angle - Math.PI * Math.floor(angle / Math.PI + 0.5 + 1e-9);
  const isCjk = glyphs.every(isUpright);
  const halves = balance(label);
  const line = toBlock([label], fontSize);
  const twoLines = halves && toBlock(halves, fontSize);
  if (isCjk && Math.abs(rotation) > STEEP) {
    const column = { ...toBlock(glyphs, fontSize), width: fontSize };
    return [column, ...(twoLines ? [twoLines] : [])].map((text) => ({ text, rotation: 0 }));
  }
  const squeezed = (text: TextBlock): TextBlock => toBlock(text.lines, fontSize, text.width * 0.87);
  const blocks = [line, twoLines, squeezed(line), twoLines && squeezed(twoLines)];
  return blocks.flatMap((text) => (text ? [{ text, rotation }] : []));
}

/** The stretch of the line that neither end's disc or name hides. */
function visiblePart(centre: Figure, figure: Figure, angle: number): [number, number] {
  const isUnderPlate = (owner: Figure, distance: number): boolean =>
    boxMeetsDisc(plateBox(owner), { ...polar(angle, distance), radius: 1 });
  let [from, to] = [centre.radius, Math.hypot(figure.x, figure.y) - figure.radius];
  while (isUnderPlate(centre, from)) from += STEP;
  while (isUnderPlate(figure, to)) to -= STEP;
  return [from, to];
}

/** How far along the line a label hides it. */
function halfGap({ width, height, rotation }: Box, angle: number): number {
  const [cos, sin] = [Math.abs(Math.cos(angle - rotation)), Math.abs(Math.sin(angle - rotation))];
  return Math.min(width / 2 / cos, height / 2 / sin) + 4;
}

/**
 * A label goes as near the middle of its line's visible part as the figures and `taken` labels allow. One that fits
 * nowhere is left to the list: cut short, "daughter-in-law" would state something false.
 */
export function toSpoke(
  figure: Figure,
  caption: Caption,
  figures: readonly Figure[],
  taken: readonly Box[],
  fontSize: number,
): Spoke {
  const [centre = figure] = figures;
  const origin = { x: 0, y: 0 };
  const angle = Math.atan2(figure.y, figure.x);
  const length = Math.hypot(figure.x, figure.y);
  const [from, to] = visiblePart(centre, figure, angle);
  const first = from + (caption.arrow === 'centre' ? ARROW_LENGTH + 2 : 1);
  const last = to - (caption.arrow === 'neighbour' ? ARROW_LENGTH + 2 : 1);
  const boxes = [...figures.map(plateBox), ...taken];
  const isFree = (box: Box): boolean =>
    !figures.some((disc) => boxMeetsDisc(box, disc)) && !boxes.some((other) => boxesMeet(box, other));

  const choices = caption.label ? settings(caption.label, angle, fontSize) : [];
  for (const { text, rotation, room } of [BREATHING_ROOM, 0].flatMap((room) =>
    choices.map((choice) => ({ ...choice, room })),
  )) {
    const box = { x: 0, y: 0, width: text.width, height: text.height, rotation };
    const slack = (last - first) / 2 - Math.min(reach(box, angle), halfGap(box, angle));
    for (let shift = 0; Math.abs(shift) <= slack; shift = shift < 0 ? -shift : -shift - STEP) {
      const distance = (first + last) / 2 + shift;
      const label = { ...box, ...polar(angle, distance), text };
      if (!isFree({ ...label, width: label.width + 2 * room })) continue;
      const gap = halfGap(label, angle);
      const strokes: Spoke['strokes'] = [
        [centre.radius, Math.max(centre.radius, distance - gap)],
        [distance + gap, length],
      ];
      const arrow =
        caption.arrow && (caption.arrow === 'centre' ? arrowhead(from + 1, first) : arrowhead(to - 1, last));
      return { id: figure.id, origin, angle, strokes, label, arrow };
    }
  }
  return { id: figure.id, origin, angle, strokes: [[centre.radius, length]] };
}

/** A bare line between two avatars, neither of them the centre. */
export function toBridge(from: Figure, to: Figure): Spoke {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  return {
    id: to.id,
    origin: { x: from.x, y: from.y },
    angle: Math.atan2(dy, dx),
    strokes: [[from.radius, Math.hypot(dx, dy)]],
  };
}
