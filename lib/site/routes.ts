/** A URL that is about one book. */
export interface BookRoute {
  page: 'book' | 'cast' | 'character' | 'path' | 'embed' | 'neighbourhood' | 'search';
  slug: string;
  id?: string;
}

const PATTERNS: [BookRoute['page'], RegExp][] = [
  ['book', /^\/books\/([^/]+)$/],
  ['cast', /^\/books\/([^/]+)\/characters$/],
  ['character', /^\/books\/([^/]+)\/characters\/([^/]+)$/],
  ['path', /^\/books\/([^/]+)\/path$/],
  ['embed', /^\/embed\/([^/]+)\/([^/]+)$/],
  ['neighbourhood', /^\/api\/books\/([^/]+)\/characters\/([^/]+)$/],
  ['search', /^\/api\/books\/([^/]+)\/search$/],
];

/** The one place where slugs and ids are decoded. Throws a URIError on a broken escape. */
export function parseBookRoute(pathname: string): BookRoute | undefined {
  for (const [page, pattern] of PATTERNS) {
    const [, slug, id] = pattern.exec(pathname) ?? [];
    if (slug) return { page, slug: decode(slug), id: id && decode(id) };
  }
  return undefined;
}

const decode = (segment: string): string => decodeURIComponent(segment).normalize('NFC');
