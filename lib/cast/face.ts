import type { Group } from '@/lib/book/book';
import type { CastMember, BookSnapshot } from './snapshot';
import { knownPartOf, type Upto } from './visibility';

/** What it takes to draw and name a character, as they are known at some chapter. */
export interface Face {
  id: string;
  name: string;
  shortName?: string;
  monogram: string;
  /** `#rrggbb` */
  color: string;
  /** A path on this site. */
  portrait?: string;
}

const PALETTE = ['#c9b48a', '#8fa8cf', '#c99aa8', '#9dbf9e', '#b3a0cc', '#85bcc0', '#d1a183', '#a9b3c4', '#bcc08a'];

/** `key` is a key of a bundle's images: the content's hash and extension. */
export const imageUrl = (key: string): string => `${process.env.BASE_PATH ?? ''}/images/${key}`;

/** The side of a small portrait in pixels, which is enough for any face but the one in the centre. */
export const SMALL_PORTRAIT = 176;

/** The editor's own pictures have one size only. */
export const smallPortrait = (url: string): string => (url.startsWith(imageUrl('')) ? `${url}?small` : url);

const paletteColor = (index: number): string => PALETTE[index % PALETTE.length] ?? '';

export function groupColor(groups: readonly Group[], position: number): string {
  return groups[position]?.color ?? paletteColor(position);
}

/** The colour of a character who has none of their own: their group's, or else one that their id picks. */
export function colorOf(id: string, group: string | undefined, groups: readonly Group[]): string {
  const position = groups.findIndex((each) => each.id === group);
  return position >= 0
    ? groupColor(groups, position)
    : paletteColor([...id].reduce((sum, glyph) => sum + glyph.charCodeAt(0), 0));
}

export function toFace(member: CastMember, { details }: BookSnapshot, upto: Upto): Face {
  const { id, name, shortName, initials, group, portrait } = member.changes ? knownPartOf(member, upto) : member;
  return {
    id,
    name,
    ...(shortName && { shortName }),
    monogram: initials,
    color: member.color ?? colorOf(id, group, details.groups),
    ...(portrait && { portrait: imageUrl(portrait) }),
  };
}

export const shortNameOf = ({ shortName, name }: Pick<Face, 'name' | 'shortName'>): string => shortName ?? name;
