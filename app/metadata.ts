import type { Metadata } from 'next';
import { readSettings } from '@/lib/site/settings';

interface Page {
  title: string;
  description: string;
  /** The canonical path. A page without one stays out of the index. */
  path?: string;
  card?: string;
}

const LONGEST_DESCRIPTION = 300;

export function toMetadata({ title, description: full, path, card }: Page): Metadata {
  const { siteUrl, siteName } = readSettings();
  const glyphs = [...full];
  const description = glyphs.length > LONGEST_DESCRIPTION ? `${glyphs.slice(0, LONGEST_DESCRIPTION).join('')}…` : full;
  const url = path && siteUrl + path;
  const images = card ? [{ url: siteUrl + card, width: 1200, height: 630, alt: title }] : undefined;
  return {
    title,
    description,
    ...(url ? { alternates: { canonical: url } } : { robots: { index: false } }),
    openGraph: { title, description, url, siteName, images },
    twitter: { card: card ? 'summary_large_image' : 'summary' },
  };
}
