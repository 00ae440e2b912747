import type { Metadata, Viewport } from 'next';
import type { ReactNode } from 'react';
import { preload } from 'react-dom';
import { SANS, SERIF } from '@/lib/views/font-stacks';
import { messagesFor } from '@/lib/i18n/language';
import { STARS_SVG } from '@/lib/views/stars-svg';
import { THEME } from '@/lib/views/theme';
import { assetUrl, earthUrl } from '@/lib/web/urls';
import PLAIN_LATIN from './plain-latin.json';
import './styles/fonts.css';
import './styles/base.css';
import './styles/parts.css';

export const metadata: Metadata = { icons: { icon: assetUrl('icon.svg'), apple: assetUrl('apple-touch-icon.png') } };
export const viewport: Viewport = { themeColor: THEME.night, colorScheme: 'dark' };

/** Plain Latin, which is all that an English page needs. fonts/world.css declares the rest. */
const FONTS = [
  { family: 'Inter', weight: 400, url: assetUrl('fonts/inter-latin-400-plain.woff2') },
  { family: 'Inter', weight: 500, url: assetUrl('fonts/inter-latin-500-plain.woff2') },
  { family: 'Cormorant Garamond', weight: 600, url: assetUrl('fonts/cormorant-garamond-latin-600-plain.woff2') },
];

const { night, gold, ring, text, muted, plate } = THEME;

/** What a style sheet cannot know: the colours and fonts that the canvas shares, and URLs, which follow the base path. */
const SITE_CSS = [
  // `:where` gives way to the colours for print.
  `:where(:root){--night:${night};--gold:${gold};--ring:${ring};--text:${text};--muted:${muted};--plate-color:${plate};`,
  `--sans:${SANS};--serif:${SERIF};`,
  `--stars:url("data:image/svg+xml,${STARS_SVG}");--clouds:url(${assetUrl('clouds.webp')});--earth:url(${earthUrl()})}`,
  ...FONTS.map(
    ({ family, weight, url }) =>
      `@font-face{font-family:'${family}';font-weight:${weight};font-display:swap;src:url(${url});unicode-range:${PLAIN_LATIN}}`,
  ),
].join('');

interface Props {
  /** The book's, or else the site's. */
  language: string;
  /** The page shows text in this language alone. */
  isMonolingual?: boolean;
  head?: ReactNode;
  children: ReactNode;
}

/** The `<html>` of every root layout. */
export function Document({ language, isMonolingual, head, children }: Props): ReactNode {
  const messages = messagesFor(language);
  for (const { url } of FONTS) preload(url, { as: 'font', type: 'font/woff2', crossOrigin: '' });
  return (
    // A script in the head may hide the page before React sees it.
    <html
      lang={language.split('-')[0] === messages.language.split('-')[0] ? language : messages.language}
      suppressHydrationWarning
    >
      {/* eslint-disable-next-line @next/next/no-head-element -- this is the root layouts' own head */}
      <head>
        {head}
        <style dangerouslySetInnerHTML={{ __html: SITE_CSS }} />
      </head>
      <body>
        {children}
        {/* It is large, and last so that it holds up no paint. */}
        {!(isMonolingual && language.startsWith('en')) && <link rel="stylesheet" href={assetUrl('fonts/world.css')} />}
      </body>
    </html>
  );
}
