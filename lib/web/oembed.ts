import { EMBED_SIZE, embedSnippet } from './embed-snippet';
import { messagesFor } from '@/lib/i18n/language';
import { parseBookPath } from './routes';
import type { Settings } from './settings';
import { assetUrl, cardUrl, embedUrl, libraryUrl, type Reading } from './urls';

export const CARD_SIZE = { width: 1200, height: 630 };

/** Where a consumer asks about a page, given that page's absolute URL. */
export const oembedUrl = (pageUrl: string): string => assetUrl(`oembed?url=${encodeURIComponent(pageUrl)}&format=json`);

export interface OembedRequest {
  slug: string;
  /** Absent for a book's own page. */
  id?: string;
  /** As written in the page's URL. */
  uptos: string[];
  maxWidth: number;
  maxHeight: number;
}

export interface Refusal {
  status: 400 | 404 | 501;
  error: string;
}

export const NOT_EMBEDDABLE: Refusal = { status: 404, error: 'url names no book or character of this site.' };

function parsePage(url: string, siteUrl: string): Pick<OembedRequest, 'slug' | 'id' | 'uptos'> | undefined {
  try {
    const { origin, pathname, searchParams } = new URL(url);
    const route = origin === new URL(siteUrl).origin ? parseBookPath(pathname) : undefined;
    if (!route || route.rest.length > 0 || route.slug.includes('\0')) return undefined;
    if (route.section !== 'books' && !(route.section === 'embed' && route.id)) return undefined;
    return { slug: route.slug, id: route.id, uptos: searchParams.getAll('upto') };
  } catch {
    // Not a URL, or one with a broken escape.
    return undefined;
  }
}

/** 404 and 501 are the answers that oEmbed prescribes. */
export function parseOembedRequest(query: URLSearchParams, siteUrl: string): OembedRequest | Refusal {
  const url = query.get('url');
  if (!url) return { status: 400, error: 'url is missing.' };
  if ((query.get('format') || 'json') !== 'json') return { status: 501, error: 'format must be json.' };
  const limitOf = (name: string): number => Math.floor(Number(query.get(name) || Infinity));
  const [maxWidth, maxHeight] = [limitOf('maxwidth'), limitOf('maxheight')];
  if (!(maxWidth > 0 && maxHeight > 0)) return { status: 400, error: 'maxwidth and maxheight must be 1 or more.' };
  const page = parsePage(url, siteUrl);
  return page ? { ...page, maxWidth, maxHeight } : NOT_EMBEDDABLE;
}

interface Shown {
  book: Reading & { title: string; language: string };
  centre: { id: string; name: string };
  /** Whether the centre only stands for the book. */
  isBook: boolean;
}

export function toOembed(
  { maxWidth, maxHeight }: OembedRequest,
  { book, centre, isBook }: Shown,
  { siteUrl, siteName }: Pick<Settings, 'siteUrl' | 'siteName'>,
): Record<string, string | number> {
  const messages = messagesFor(book.language);
  const title = isBook ? messages.bookTitle(book.title) : messages.characterTitle(centre.name, book.title);
  const size = { width: Math.min(maxWidth, EMBED_SIZE.width), height: Math.min(maxHeight, EMBED_SIZE.height) };
  // The limits hold for the thumbnail too.
  const hasRoomForCard = CARD_SIZE.width <= maxWidth && CARD_SIZE.height <= maxHeight;
  return {
    version: '1.0',
    type: 'rich',
    title,
    provider_name: siteName,
    provider_url: siteUrl + libraryUrl(),
    html: embedSnippet(siteUrl + embedUrl(book, centre.id), title, size),
    ...size,
    ...(hasRoomForCard && {
      thumbnail_url: siteUrl + cardUrl(book, isBook ? undefined : centre.id),
      thumbnail_width: CARD_SIZE.width,
      thumbnail_height: CARD_SIZE.height,
    }),
  };
}
