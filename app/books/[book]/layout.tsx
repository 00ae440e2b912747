import type { ReactNode } from 'react';
import { loadDetails, type BookParams } from '@/app/_lib/load-book';
import { placeGuardScript } from '@/components/place/place';
import { PlaceOffer } from '@/components/place/place-offer';
import { SHAPE_CSS } from '@/components/rings/shape-css';
import { Document } from '@/components/site/document';

export { metadata, viewport } from '@/components/site/document';

interface Props {
  params: Promise<BookParams>;
  children: ReactNode;
}

/** A root layout, since the page's language is the book's. */
export default async function BookLayout({ params, children }: Props): Promise<ReactNode> {
  const { slug, language, chapters } = await loadDetails(params);
  const head = (
    <>
      {chapters > 0 && <script dangerouslySetInnerHTML={{ __html: placeGuardScript(slug, chapters) }} />}
      <style dangerouslySetInnerHTML={{ __html: SHAPE_CSS }} />
    </>
  );
  return (
    <Document language={language} isMonolingual head={head}>
      {children}
      {chapters > 0 && <PlaceOffer slug={slug} chapters={chapters} language={language} />}
    </Document>
  );
}
