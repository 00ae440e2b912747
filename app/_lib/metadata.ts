import type { Metadata } from 'next';
import { CARD_SIZE, oembedUrl } from '@/lib/web/oembed';
import { getSettings } from '@/lib/web/settings';

interface Page {
  title: string;
  description: string;
  /** The canonical path. A page without one stays out of the index. */
  path?: string;
  card?: string;
  /** The path, with its chapter, of a page that can be embedded. */
  embeddable?: string;
}

const LONGEST_DESCRIPTION = 300;

export function toMetadata({ title, description: full, path, card, embeddable }: Page): Metadata {
  const { siteUrl, siteName } = getSettings();
  const glyphs = [...full];
  const description = glyphs.length > LONGEST_DESCRIPTION ? `${glyphs.slice(0, LONGEST_DESCRIPTION).join('')}…` : full;
  const url = path && siteUrl + path;
  const images = card ? [{ url: siteUrl + card, ...CARD_SIZE, alt: title }] : undefined;
  const types = embeddable ? { 'application/json+oembed': siteUrl + oembedUrl(siteUrl + embeddable) } : undefined;
  return {
    title,
    description,
    ...(url ? { alternates: { canonical: url, types } } : { robots: { index: false } }),
    openGraph: { title, description, url, siteName, images },
    twitter: { card: card ? 'summary_large_image' : 'summary' },
  };
}
