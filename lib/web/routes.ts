import { withoutBasePath } from './base-path';

/** What a URL is about. The routes themselves are the folders of app/. */
export interface BookPath {
  section: 'books' | 'embed' | 'api/books';
  slug: string;
  /** The character, where the URL names one. */
  id?: string;
  /** What follows the character, or else the book: `['characters']` for the cast. */
  rest: string[];
}

/** Slugs and ids are stored composed, and some systems send them decomposed. Throws a URIError on a broken escape. */
export const decodeSegment = (segment: string): string => decodeURIComponent(segment).normalize('NFC');

export const isRead = ({ method }: { method?: string }): boolean => method === 'GET' || method === 'HEAD';

/** False for a broken escape, and for a NUL, which PostgreSQL refuses even to look for. */
export function isWellFormed(pathname: string): boolean {
  try {
    return !decodeURIComponent(pathname).includes('\0');
  } catch {
    return false;
  }
}

/** For code that has a URL and no `params`. Throws a URIError on a broken escape. */
export function parseBookPath(pathname: string): BookPath | undefined {
  const [, section, tail] = /^\/(books|embed|api\/books)\/(.+)/.exec(withoutBasePath(pathname) ?? '') ?? [];
  if (!tail) return undefined;
  const [slug = '', ...rest] = tail.split('/').map(decodeSegment);
  const namesCharacter = section === 'embed' || (rest[0] === 'characters' && rest.length > 1);
  const id = namesCharacter ? rest.splice(0, section === 'embed' ? 1 : 2).at(-1) : undefined;
  return { section: section as BookPath['section'], slug, id, rest };
}

/** The map's page, its JSON or its embed. */
export const isMapPath = ({ section, id, rest }: BookPath): boolean =>
  id === undefined && (section === 'embed' || rest[0] === 'map');
