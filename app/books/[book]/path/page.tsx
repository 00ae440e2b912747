import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { pageLoader, search, type BookPageProps } from '@/app/_lib/load-book';
import { toMetadata } from '@/app/_lib/metadata';
import { Chains } from '@/components/character/chain';
import { EntryList } from '@/components/character/entry-list';
import { LaterFold } from '@/components/character/later';
import { KinshipLine } from '@/components/views/kinship-line';
import { SearchForm } from '@/components/search/search-form';
import { BookBar } from '@/components/site/book-bar';
import { Breadcrumbs } from '@/components/site/breadcrumbs';
import { toOpeningView } from '@/lib/cast/book-view';
import { connectionOf } from '@/lib/cast/chain';
import { entriesOf } from '@/lib/cast/cast-list';
import { familyAt } from '@/lib/cast/family';
import { kinshipName } from '@/lib/i18n/kinship';
import { messagesFor } from '@/lib/i18n/language';
import { getSettings } from '@/lib/web/settings';
import { pathUrl } from '@/lib/web/urls';

const CHOICES = 24;

const loadPath = pageLoader(async (request) => {
  const { snapshot, query } = request;
  const { graph } = snapshot;
  const asked = [query.get('from'), query.get('to')].flatMap((id) => id || []);
  // Someone not yet met is treated exactly as someone who does not exist.
  const ends = asked
    .flatMap((id) => graph.positionOf(id) ?? graph.successorOf(id) ?? [])
    .filter((end) => graph.isMet(end, request.book.upto));
  const book = request.book.isPlain ? toOpeningView(snapshot, ...ends) : request.book;
  const [from, to] = await entriesOf(snapshot, ends, book.shown);
  const [start = -1, end = -1] = ends;
  const q = query.get('q')?.trim() ?? '';
  const choices = to
    ? []
    : q
      ? await search({ ...request, book }, q, CHOICES)
      : await entriesOf(snapshot, graph.cast(book.shown).slice(0, CHOICES), book.shown);
  const connection = to && (await connectionOf(snapshot, start, end, book.shown));
  const later = to && book.isPlain && book.shown ? await connectionOf(snapshot, start, end, undefined) : undefined;
  const { pathTitle, relatedTo, pathStart } = messagesFor(book.language);
  return {
    book,
    from,
    to,
    q,
    title: from && to ? pathTitle(from.name, to.name) : from ? relatedTo(from.name) : pathStart,
    namesStranger: ends.length < asked.length,
    choices: choices.filter(({ id }) => id !== from?.id),
    connection,
    kinship: to && kinshipName(await familyAt(snapshot, book.shown), start, end, book.language),
    later,
  };
});

export async function generateMetadata(props: BookPageProps): Promise<Metadata> {
  const { book, title } = await loadPath(props);
  return toMetadata({
    title: `${title} · ${book.title}`,
    description: messagesFor(book.language).bookSummary(book.title),
  });
}

export default async function PathPage(props: BookPageProps): Promise<ReactNode> {
  const { book, from, to, q, title, namesStranger, choices, connection, kinship, later } = await loadPath(props);
  const messages = messagesFor(book.language);
  // A direct tie may say the same in the same word.
  const [, next, ...further] = connection?.shortest ?? [];
  const isStated = further.length === 0 && !kinship?.pair && next?.bonds.some(({ label }) => label === kinship?.role);
  return (
    <main className="sheet">
      <BookBar book={book} keep={{ from: from?.id, to: to?.id }} />
      <Breadcrumbs book={book} here={{ name: title, path: pathUrl(book) }} origin={getSettings().siteUrl} />
      <h1>{title}</h1>
      {namesStranger && <p>{messages.pathUnknown}</p>}
      {from && to ? (
        <>
          {kinship && !isStated && <KinshipLine book={book} from={from} to={to} name={kinship} />}
          {connection?.shortest ? (
            <Chains book={book} connection={connection} />
          ) : (
            <p>{book.shown === undefined ? messages.noPath : messages.noPathYet}</p>
          )}
          <div className="actions">
            <a className="pill" href={pathUrl(book, to.id, from.id)} rel="nofollow">
              {messages.swap}
            </a>
            <a className="pill" href={pathUrl(book, from.id)} rel="nofollow">
              {messages.chooseAnother}
            </a>
          </div>
          {later && (
            <LaterFold book={book}>
              {later.shortest ? <Chains book={book} connection={later} /> : <p>{messages.noPath}</p>}
            </LaterFold>
          )}
        </>
      ) : (
        <>
          <SearchForm
            label={messages.searchHint}
            button={messages.search}
            q={q}
            autoFocus
            keep={{ from: from?.id, upto: book.upto }}
          />
          {q && choices.length === 0 && <p>{messages.noMatches(q)}</p>}
          <EntryList
            book={book}
            entries={choices}
            hrefOf={(id) => (from ? pathUrl(book, from.id, id) : pathUrl(book, id))}
          />
        </>
      )}
    </main>
  );
}
