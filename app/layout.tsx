import type { Metadata, Viewport } from 'next';
import type { ReactNode } from 'react';
import { preload } from 'react-dom';
import { placeGuardScript } from '@/components/chapter/place';
import { PlaceOffer } from '@/components/chapter/place-offer';
import { SHAPE_CSS } from '@/components/diagram/shape-css';
import { messagesFor } from '@/lib/site/language';
import { readSettings } from '@/lib/site/settings';
import { THEME } from '@/lib/site/theme';
import './styles/fonts.css';
import './styles/base.css';
import './styles/parts.css';
import { currentVisit } from './visit';

export const dynamic = 'force-dynamic';
export const metadata: Metadata = { icons: { icon: '/icon.svg', apple: '/apple-touch-icon.png' } };
export const viewport: Viewport = { themeColor: THEME.night, colorScheme: 'dark' };

const { night, gold, ring, text, muted, plate } = THEME;
/** `:where` gives way to the colours for print. */
const THEME_CSS = `:where(:root){--night:${night};--gold:${gold};--ring:${ring};--text:${text};--muted:${muted};--plate-color:${plate}}`;

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  const book = currentVisit()?.book;
  const language = book?.language ?? readSettings().siteLanguage;
  const messages = messagesFor(language);
  for (const font of ['inter-latin-400', 'inter-latin-500', 'cormorant-garamond-latin-600']) {
    preload(`/fonts/${font}-normal.woff2`, { as: 'font', type: 'font/woff2', crossOrigin: '' });
  }
  return (
    // The guard may hide the page before React sees it.
    <html
      lang={language.split('-')[0] === messages.language.split('-')[0] ? language : messages.language}
      suppressHydrationWarning
    >
      <head>
        {!!book?.chapters && <script dangerouslySetInnerHTML={{ __html: placeGuardScript(book.slug) }} />}
        <style dangerouslySetInnerHTML={{ __html: THEME_CSS + (book ? SHAPE_CSS : '') }} />
      </head>
      <body>
        {children}
        {!!book?.chapters && <PlaceOffer slug={book.slug} language={language} />}
        {/* eslint-disable-next-line @next/next/no-css-tags -- it is large, and last so that it holds up no paint */}
        {!book?.language.startsWith('en') && <link rel="stylesheet" href="/fonts/world.css" />}
      </body>
    </html>
  );
}
