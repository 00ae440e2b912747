import type { Face } from '@/lib/cast/face';
import type { Neighbourhood } from '@/lib/cast/neighbourhood';
import { changesHere } from '@/lib/cast/relation-view';
import { layOut, outerSpoke, type RingsLayout } from '@/lib/layout/rings';
import type { Shape } from '@/lib/layout/shapes';
import type { Spoke } from '@/lib/layout/spokes';
import type { Messages } from '@/lib/i18n/messages/en';
import { KIND_COLORS, lineStyleOf, type LineStyle } from './theme';
import { captionFor, toRingsInput } from '@/lib/i18n/wording';

export interface Sitter extends Face {
  via?: string;
  /** A relation to the centre begins or ends in the reader's chapter. */
  hasChanged?: boolean;
  /** The kind's colour, which the outer ring wears since it has no lines. */
  tint?: string;
}

export interface Line extends Spoke {
  style: LineStyle;
}

export interface OuterLine extends Line {
  shape: Shape;
}

/** A laid-out diagram with the faces and colours that go in it: what both the still and the canvas draw. */
export interface RingsPicture {
  neighbourhood: Neighbourhood;
  layout: RingsLayout;
  sitters: Map<string, Sitter>;
  lines: Line[];
}

const BRIDGE: LineStyle = { color: KIND_COLORS.other, width: 1, opacity: 0.7, isDashed: false };

function styled(spoke: Spoke, { neighbours }: Neighbourhood): Line {
  const neighbour = neighbours.find(({ id }) => id === spoke.id);
  return { ...spoke, style: neighbour ? lineStyleOf(neighbour, neighbours[0]?.weight ?? 1) : BRIDGE };
}

export function toPictures(
  neighbourhood: Neighbourhood,
  shapes: readonly Shape[],
  messages: Messages,
  marksChanges = true,
): RingsPicture[] {
  const { character, neighbours, distant } = neighbourhood;
  const marked = neighbours.map((neighbour) => ({
    ...neighbour,
    hasChanged: marksChanges && changesHere(neighbour.bonds),
    tint: KIND_COLORS[neighbour.bonds[0]?.kind ?? 'other'],
  }));
  const sitters = new Map<string, Sitter>([character, ...marked, ...distant].map((sitter) => [sitter.id, sitter]));
  const content = toRingsInput(neighbourhood, messages);
  return shapes.map((shape) => {
    const layout = layOut(content, shape);
    return { neighbourhood, layout, sitters, lines: layout.spokes.map((spoke) => styled(spoke, neighbourhood)) };
  });
}

/** The line of the avatar that is pointed at, if it is on the outer ring. */
export function outerLine(picture: RingsPicture, id: string, turn: number, messages: Messages): OuterLine | undefined {
  const { neighbourhood, layout, sitters } = picture;
  const relation = neighbourhood.neighbours.find((neighbour) => neighbour.id === id)?.bonds[0];
  const spoke = outerSpoke(layout, id, { ...captionFor(relation, messages), via: sitters.get(id)?.via }, turn);
  if (!spoke) return undefined;
  const line = styled(spoke, neighbourhood);
  return { ...line, style: { ...line.style, opacity: 0.9 }, shape: layout.shape };
}
