import type { ReactNode } from 'react';
import { Missing } from '@/components/site/missing';
import { readSettings } from '@/lib/site/settings';
import { currentVisit, search } from './visit';

export default async function NotFound(): Promise<ReactNode> {
  const visit = currentVisit();
  const id = visit?.route.id;
  // Next renders this with every page, in case it is needed, so only a wrong id is searched for.
  const isWrong = visit && id !== undefined && visit.snapshot.graph.positionOf(id) === undefined;
  const likely = isWrong ? await search(visit, id.replaceAll('-', ' '), 5) : [];
  return <Missing book={visit?.book} likely={likely} language={visit?.book.language ?? readSettings().siteLanguage} />;
}
