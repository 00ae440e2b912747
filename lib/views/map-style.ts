import { KINDS } from '@/lib/book/book';
import type { MapPerson, MapPicture, MapTie } from './map-picture';
import { KIND_COLORS, type LineStyle } from './theme';

// How a map looks, for the still, the canvas and the pictures alike.

/** How many ties are drawn while nobody is pointed at. */
export const MOST_LINES = 600;
/** Below this radius in CSS pixels a face would be a smudge, so it is a point of light. */
export const SMALLEST_FACE = 7;
/** The opacity of those whom a filter or the pointer leaves out. */
export const DIMMED = 0.25;
/** A group's haze reaches this many times its radius, and is this opaque in the middle. */
export const HAZE = { reach: 1.5, opacity: 0.24 };

/** In CSS pixels. The more lines there are, the fainter each is. */
export function mapLineStyle([, , kind, strength]: MapTie, lines: number): Omit<LineStyle, 'isDashed'> {
  const crowding = lines < 40 ? 2 : lines < 150 ? 1.4 : 1;
  return {
    color: KIND_COLORS[KINDS[kind] ?? 'other'],
    width: 0.7 + 0.25 * strength,
    opacity: Math.min(0.8, (0.11 + 0.12 * strength) * crowding),
  };
}

/** Some ties as SVG paths, one for each style; by default, those that show at rest. */
export function mapPaths(
  { people, ties }: MapPicture,
  shown = ties.slice(0, MOST_LINES),
): (Omit<LineStyle, 'isDashed'> & { path: string })[] {
  const paths = new Map<string, Omit<LineStyle, 'isDashed'> & { path: string }>();
  const at = (person?: MapPerson): string => `${person?.x} ${person?.y}`;
  for (const tie of shown) {
    const [one, other, ...style] = tie;
    const lines = paths.get(`${style}`) ?? { ...mapLineStyle(tie, shown.length), path: '' };
    lines.path += `M${at(people[one])} ${at(people[other])}`;
    paths.set(`${style}`, lines);
  }
  return [...paths.values()];
}

/** A group's colour, lightened until its name reads on the night sky whatever the owner chose. */
export const tintOf = (color: string): string =>
  color.replace(/\w\w/g, (channel) => Math.round(140 + 0.45 * parseInt(channel, 16)).toString(16));

/** The opacity of the lines of someone who is pointed at or selected. */
export const LIT = 0.8;

/** The ties of the person at this place. */
export const tiesOf = ({ ties }: MapPicture, person: number): MapTie[] =>
  ties.filter(([one, other]) => one === person || other === person);
