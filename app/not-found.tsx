import type { ReactNode } from 'react';
import { Missing } from '@/components/site/missing';
import { readSettings } from '@/lib/site/settings';
import { search, tryVisit } from './visit';

export default async function NotFound(): Promise<ReactNode> {
  const found = await tryVisit(async (visit) => {
    const { id } = visit.route;
    // Next renders this with every page, in case it is needed, so only a wrong id is searched for.
    const isWrong = id !== undefined && visit.edition.graph.positionOf(id) === undefined;
    return { book: visit.book, likely: isWrong ? await search(visit, id.replaceAll('-', ' '), 5) : [] };
  });
  return <Missing {...found} language={found?.book.language ?? readSettings().siteLanguage} />;
}
