import type { ReactNode } from 'react';
import type { BookParams } from '@/app/_lib/load-book';
import { loadStage } from '@/app/_lib/load-stage';
import { requestUrl } from '@/app/_lib/request-url';
import { PlacePrompt } from '@/components/place/place-prompt';
import { Explorer } from '@/components/rings/explorer';
import { SelectionProvider } from '@/components/rings/selection';
import { parseBookPath } from '@/lib/web/routes';

interface Props {
  params: Promise<BookParams>;
  children: ReactNode;
}

/** Above the character's segment, so that the stage and its canvas live across selections. */
export default async function StageLayout({ params, children }: Props): Promise<ReactNode> {
  const { pathname, searchParams: query } = await requestUrl();
  // What the page below is given, so that the two share one load.
  const { book, neighbourhood } = await loadStage({
    params: Promise.resolve({ ...(await params), id: parseBookPath(pathname)?.id }),
    searchParams: Promise.resolve(Object.fromEntries([...query.keys()].map((name) => [name, query.getAll(name)]))),
  });
  return (
    <SelectionProvider book={book} seed={neighbourhood}>
      <Explorer prompt={<PlacePrompt book={book} />}>{children}</Explorer>
    </SelectionProvider>
  );
}
