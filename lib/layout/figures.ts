import type { Box, Disc, Point } from './geometry';
import type { Ring, Size } from './shapes';
import { fits, shorten, toBlock, wrap, type TextBlock } from './text';

/** A name on its dark plate, which overlaps the bottom of the disc. */
export interface NamePlate {
  text: TextBlock;
  /** How many of the last lines are a note, such as "sister" or "through X". */
  noteLines: number;
  /** From the middle of the disc down to the top of the plate. */
  top: number;
  width: number;
  height: number;
}

export interface Figure extends Disc {
  id: string;
  ring: Ring;
  plate: NamePlate;
}

export interface Named {
  id: string;
  name: string;
  note?: string;
}

/** In ems, so that the still can say the same in CSS. */
export const PLATE = { paddingX: 0.4, paddingY: 0.14, overlap: 0.7, centreOverlap: 1.3 };

/** A name that needs all the room may take half of the padding too. */
const roomIn = ({ nameWidth, fontSize }: Size): number => nameWidth - PLATE.paddingX * fontSize;

/** Puts a word under a name, if each has a line to itself uncut. */
export const withWord = (named: Named, word: string | undefined, size: Size): Named =>
  word && [named.name, word].every((text) => fits(text, size.fontSize, roomIn(size)))
    ? { ...named, note: word }
    : named;

export function toFigure({ id, name, note }: Named, ring: Ring, at: Point, size: Size, noteLines = 1): Figure {
  const { radius, fontSize, nameWidth } = size;
  const padding = 2 * PLATE.paddingX * fontSize;
  const room = roomIn(size);
  const notes = !note ? [] : noteLines === 1 ? [shorten(note, fontSize, room)] : wrap(note, fontSize, room);
  const names = note ? [shorten(name, fontSize, room)] : wrap(name, fontSize, room);
  const text = toBlock([...names, ...notes], fontSize, room);
  const plate = {
    text,
    noteLines: notes.length,
    top: radius - fontSize * (ring === 'centre' ? PLATE.centreOverlap : PLATE.overlap),
    width: Math.min(nameWidth, text.width + padding),
    height: text.height + 2 * PLATE.paddingY * fontSize,
  };
  return { id, ring, x: at.x, y: at.y, radius, plate };
}

export function plateBox({ x, y, plate: { top, width, height } }: Figure): Box {
  return { x, y: y + top + height / 2, width, height, rotation: 0 };
}
