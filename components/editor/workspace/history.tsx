import { useState, type ReactNode } from 'react';
import useSWR from 'swr';
import { compareBooks, type Comparison } from '@/lib/edit/compare';
import { restoreVersion } from '@/lib/edit/take-in';
import { toBook } from '@/lib/edit/to-book';
import { MOST_VERSIONS, type KeptBook, type Version } from '@/lib/edit/version';
import { call, publishedOf, toApiError } from '../api';
import { Confirm, Dialog } from '../parts/dialog';
import { Differences } from '../parts/differences';
import { Problem, useAction } from '../parts/use-action';
import { useWords } from '../words';
import { useActions, useDraft, useWorkspace } from './store';

type Load = () => Promise<KeptBook | undefined>;

export function HistoryDialog({ onClose }: { onClose: () => void }): ReactNode {
  const words = useWords();
  const { slug, flush, replace } = useActions();
  const draft = useDraft();
  const isPublished = useWorkspace((state) => state.isPublished);
  // A replacement made a moment ago enters the history only as it is saved.
  const { data: versions, error } = useSWR('versions', () =>
    flush().then(() => call<Version[]>('GET', ['books', slug, 'versions'])),
  );
  const opening = useAction();
  const [chosen, setChosen] = useState<{ book: KeptBook; comparison: Comparison }>();
  const open = (load: Load): void =>
    opening.run(async () => {
      const book = await load();
      setChosen(book && { book, comparison: compareBooks(toBook(draft, slug), book) });
    });
  const dates = new Intl.DateTimeFormat(words.language, { dateStyle: 'medium', timeStyle: 'short' });
  const row = (key: number, title: string, about: string, load: Load): ReactNode => (
    <li key={key}>
      <div>
        <b>{title}</b>
        <p className="muted">{about}</p>
      </div>
      <button className="button" disabled={opening.isBusy} onClick={() => open(load)}>
        {words.lookAtRestoring}
      </button>
    </li>
  );
  if (chosen)
    return (
      <Confirm
        title={words.restoreTitle}
        action={words.restore}
        onConfirm={() => replace(restoreVersion(chosen.book), 'history')}
        onClose={onClose}
      >
        <p>{words.restoreHint}</p>
        <Differences comparison={chosen.comparison} />
      </Confirm>
    );
  return (
    <Dialog title={words.history} size="wide" onClose={onClose}>
      <div className="stack">
        <p className="muted">{words.historyHint(MOST_VERSIONS)}</p>
        <Problem error={error ? toApiError(error) : opening.error} />
        <ul className="records">
          {isPublished && row(0, words.publishedNow, words.publishedNowHint, () => publishedOf(slug))}
          {versions?.map(({ number, kind, replacedBy = 'import', madeAt, madeBy, characters, relations }) =>
            row(
              number,
              `${words.versionKinds[kind === 'draft' ? replacedBy : kind]} · ${dates.format(new Date(madeAt))}`,
              [madeBy, words.tally(0, characters, relations)].filter(Boolean).join(' · '),
              () => call('GET', ['books', slug, 'versions', number]),
            ),
          )}
        </ul>
      </div>
    </Dialog>
  );
}
