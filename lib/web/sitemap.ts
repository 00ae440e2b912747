import { escapeMarkup } from './escape';
import { assetUrl, bookUrl, castUrl, chapterUrl, characterUrl, libraryUrl, mapUrl } from './urls';

/** A sitemap may hold 50,000 URLs and 50 MB. This many stay under both, even at the protocol's 2,048 bytes each. */
const URLS_PER_SITEMAP = 20_000;

export const SITEMAP_HEADERS = { 'Content-Type': 'application/xml; charset=utf-8' };

export interface ListedBook {
  slug: string;
  /** Counts. */
  characters: number;
  chapters: number;
  /** In ISO 8601. */
  updatedAt: string;
}

/** Some of a book's URLs, counted as `pathsOf` lists them. */
interface Stretch {
  book: ListedBook;
  start: number;
  end: number;
}

export type Sitemap = Stretch[];

const pathsOf = (book: Pick<ListedBook, 'slug' | 'chapters'>, ids: readonly string[]): string[] => [
  bookUrl(book),
  castUrl(book),
  mapUrl(book),
  ...Array.from({ length: book.chapters }, (_, index) => chapterUrl(book, index + 1)),
  ...ids.map((id) => characterUrl(book, id)),
];

const PAGES_OF_A_BOOK = pathsOf({ slug: '', chapters: 0 }, []).length;

const byDate = (a: ListedBook, b: ListedBook): number =>
  (a.updatedAt === b.updatedAt ? a.slug < b.slug : a.updatedAt < b.updatedAt) ? -1 : 1;

/**
 * Shares the library out from its counts alone. The oldest import comes first, so that whatever has changed lands in
 * the last sitemaps, whose dates then tell a crawler to fetch just those.
 */
export function planSitemaps(books: readonly ListedBook[], capacity = URLS_PER_SITEMAP): Sitemap[] {
  const sitemaps: Sitemap[] = [[]];
  // The library's own page opens the first.
  let room = capacity - 1;
  for (const book of books.toSorted(byDate)) {
    const count = PAGES_OF_A_BOOK + book.chapters + book.characters;
    for (let start = 0; start < count;) {
      if (room === 0) {
        sitemaps.push([]);
        room = capacity;
      }
      const end = Math.min(count, start + room);
      sitemaps.at(-1)?.push({ book, start, end });
      room -= end - start;
      start = end;
    }
  }
  return sitemaps;
}

const entry = (name: string, url: string, updatedAt?: string): string =>
  `<${name}><loc>${escapeMarkup(url)}</loc>${updatedAt ? `<lastmod>${updatedAt}</lastmod>` : ''}</${name}>\n`;

const toXml = (root: string, entries: string[]): string =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n` +
  `${entries.join('')}</${root}>\n`;

const lastChangeIn = (sitemap?: Sitemap): string | undefined => sitemap?.at(-1)?.book.updatedAt;

const fileAt = (index: number): string => `${index + 1}.xml`;

/** A sitemap may list only URLs below its own folder, so each is at the site's root. */
export function writeSitemapIndex(sitemaps: readonly Sitemap[], siteUrl: string): string {
  const entries = sitemaps.map((sitemap, index) =>
    entry('sitemap', siteUrl + assetUrl(`sitemap-${fileAt(index)}`), lastChangeIn(sitemap)),
  );
  return toXml('sitemapindex', entries);
}

/** `undefined` for a file that the index does not name. `idsOf` gives nothing for a book removed since the plan. */
export async function writeSitemap(
  sitemaps: readonly Sitemap[],
  file: string,
  siteUrl: string,
  idsOf: (slugs: string[]) => Promise<ReadonlyMap<string, readonly string[]>>,
): Promise<string | undefined> {
  const sitemap = sitemaps.find((_, index) => fileAt(index) === file);
  if (!sitemap) return undefined;
  // The library's page has no date: removing a book changes it and leaves none.
  const entries = sitemap === sitemaps[0] ? [entry('url', siteUrl + libraryUrl())] : [];
  const casts = await idsOf(sitemap.map(({ book }) => book.slug));
  for (const { book, start, end } of sitemap) {
    const ids = casts.get(book.slug);
    const paths = ids ? pathsOf(book, ids).slice(start, end) : [];
    for (const path of paths) entries.push(entry('url', siteUrl + path, book.updatedAt));
  }
  return toXml('urlset', entries);
}
