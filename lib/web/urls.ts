import type { Kind } from '@/lib/book/book';
import type { Upto } from '@/lib/cast/visibility';
import { basePath } from './base-path';

/** A book and how far into it: what every link within a book carries. */
export interface Reading {
  slug: string;
  upto?: Upto;
  /** Carried only by links that keep the diagram. */
  kind?: Kind;
  /** See `BookView`. */
  isPlain?: boolean;
}

/** JSON without `upto` covers the whole book. With this as its `upto`, it shows what a page without one does. */
export const OPENING = 'opening';

type Query = Record<string, string | number | undefined>;

function url(segments: string[], query: Query = {}): string {
  let search = '';
  for (const [name, value] of Object.entries(query)) {
    // The first page has one URL only.
    if (value === undefined || value === '' || (name === 'page' && value === 1)) continue;
    search += `${search ? '&' : '?'}${name}=${encodeURIComponent(value)}`;
  }
  return ([basePath(), ...segments.map(encodeURIComponent)].join('/') || '/') + search;
}

/** A file at the site's root, such as one of public/. */
export const assetUrl = (file: string): string => `${basePath()}/${file}`;

export const earthUrl = (): string => assetUrl('earth.webp');

export const libraryUrl = (query?: { q?: string; page?: number }): string => url([], query);

export const bookUrl = ({ slug, upto }: Reading): string => url(['books', slug], { upto });

export const castUrl = ({ slug, upto }: Reading, query?: { q?: string; page?: number }): string =>
  url(['books', slug, 'characters'], { ...query, upto });

export const characterUrl = ({ slug, upto, kind }: Reading, id: string, page?: number): string =>
  url(['books', slug, 'characters', id], { page, upto, kind });

export const pathUrl = ({ slug, upto }: Reading, from?: string, to?: string): string =>
  url(['books', slug, 'path'], { from, to, upto });

export const embedUrl = ({ slug, upto }: Reading, id: string): string => url(['embed', slug, id], { upto });

export const neighbourhoodUrl = ({ slug, upto, kind, isPlain }: Reading, id: string): string =>
  url(['api', 'books', slug, 'characters', id], { upto: isPlain ? OPENING : upto, kind });

export const searchUrl = ({ slug, upto, isPlain }: Reading, q: string): string =>
  url(['api', 'books', slug, 'search'], { q, upto: isPlain ? OPENING : upto });

/** The share card of a character, or of the book. */
export const cardUrl = ({ slug, upto }: Reading, id?: string): string =>
  url(id ? ['cards', slug, id] : ['cards', slug], { upto });

/** The diagram as a picture to keep. */
export const pictureUrl = ({ slug, upto }: Reading, id: string): string => url(['pictures', slug, id], { upto });

// The other views. `character` is the selection, which the map and a chapter only carry along.

export const familyUrl = ({ slug, upto }: Reading, id: string): string =>
  url(['books', slug, 'characters', id, 'family'], { upto });

export const mapUrl = ({ slug, upto, kind }: Reading, character?: string): string =>
  url(['books', slug, 'map'], { character, upto, kind });

export const chapterUrl = ({ slug, upto }: Reading, number: number, character?: string): string =>
  url(['books', slug, 'chapters', `${number}`], { character, upto });

export const mapDataUrl = ({ slug, upto, kind }: Reading, character?: string): string =>
  url(['api', 'books', slug, 'map'], { character, upto, kind });

export const familyEmbedUrl = ({ slug, upto }: Reading, id: string): string =>
  url(['embed', slug, id, 'family'], { upto });

export const mapEmbedUrl = ({ slug, upto, kind }: Reading): string => url(['embed', slug], { upto, kind });

export const familyPictureUrl = ({ slug, upto }: Reading, id: string): string =>
  url(['pictures', slug, id, 'family'], { upto });

export const mapPictureUrl = ({ slug, upto, kind }: Reading): string => url(['pictures', slug], { upto, kind });

export const familyCardUrl = ({ slug, upto }: Reading, id: string): string =>
  url(['cards', slug, id, 'family'], { upto });

// One segment after the book would be taken for a character's id.
export const mapCardUrl = ({ slug, upto }: Reading): string => url(['cards', slug, 'views', 'map'], { upto });

export const chapterCardUrl = ({ slug, upto }: Reading, number: number): string =>
  url(['cards', slug, 'views', 'chapters', `${number}`], { upto });
