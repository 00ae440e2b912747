import { useState, type ReactNode } from 'react';
import useSWR from 'swr';
import { mattersIn } from '@/lib/edit/attention';
import { compareBooks } from '@/lib/edit/compare';
import { chaptersIn } from '@/lib/edit/preview';
import type { Cursor } from '@/lib/edit/session';
import { toBook } from '@/lib/edit/to-book';
import { DOWNLOAD_FORMATS, type DownloadFormat } from '@/lib/jobs/job';
import { editorUrl } from '@/lib/web/editor-urls';
import { bookUrl } from '@/lib/web/urls';
import { call, publishedOf, request, toApiError, type ApiError } from '../api';
import { Confirm, Dialog } from '../parts/dialog';
import { Differences } from '../parts/differences';
import { Field, TextInput } from '../parts/fields';
import { Problem, useAction } from '../parts/use-action';
import { useWords } from '../words';
import { useActions } from './store';

interface Props {
  onClose: () => void;
}

export function PublishDialog({ onClose }: Props): ReactNode {
  const words = useWords();
  const { slug, flush } = useActions();
  const [isDone, setDone] = useState(false);
  const publishing = useAction();
  const { data, error, isValidating, mutate } = useSWR('changes', async () => {
    const [{ draft, cursor }, published] = await Promise.all([flush(), publishedOf(slug)]);
    return {
      cursor,
      comparison: compareBooks(published, toBook(draft, slug)),
      isFirst: !published,
      hasChapters: chaptersIn(draft) > 0,
      spoilers: mattersIn(draft).filter(({ kind }) => kind === 'tooEarly' || kind === 'undated').length,
    };
  });
  const value = isValidating || error ? undefined : data;
  async function publish(cursor: Cursor): Promise<void> {
    await call('PUT', ['books', slug, 'published'], cursor).catch((failure: ApiError) => {
      if (failure.problem === 'stale') void mutate();
      throw failure;
    });
    setDone(true);
    await flush();
  }
  if (isDone)
    return (
      <Dialog key="done" title={words.publishedTitle} onClose={onClose}>
        <div className="stack">
          <p>{words.publishedHint}</p>
          <p className="card">{decodeURI(location.origin + bookUrl({ slug }))}</p>
          <div className="buttons">
            <button className="button" onClick={onClose}>
              {words.keepEditing}
            </button>
            <a className="button primary" href={bookUrl({ slug })} target="_blank" data-first>
              {words.viewBook}
            </a>
          </div>
        </div>
      </Dialog>
    );
  return (
    <Dialog title={words.publish} size="wide" onClose={onClose}>
      <div className="stack">
        {value && <p>{value.isFirst ? words.firstPublishHint : words.publishHint}</p>}
        {value ? <Differences comparison={value.comparison} /> : !error && <progress aria-label={words.working} />}
        {Boolean(value?.spoilers) && <p className="note">{words.spoilersLeft(value?.spoilers ?? 0)}</p>}
        {value?.isFirst && !value.hasChapters && <p className="note">{words.noChaptersWarning}</p>}
        <Problem error={error ? toApiError(error) : publishing.error} />
        <div className="buttons">
          <button className="button" onClick={onClose}>
            {words.cancel}
          </button>
          <button
            className="button primary"
            disabled={!value || publishing.isBusy}
            onClick={() => value && publishing.run(() => publish(value.cursor))}
          >
            {publishing.isBusy ? words.publishing : words.publishNow}
          </button>
        </div>
      </div>
    </Dialog>
  );
}

export function DownloadDialog({ onClose }: Props): ReactNode {
  const words = useWords();
  const { slug, flush } = useActions();
  const { run, isBusy, error } = useAction();
  async function download(format: DownloadFormat): Promise<void> {
    await flush();
    const href = URL.createObjectURL(await (await request('GET', ['books', slug, 'download', format])).blob());
    Object.assign(document.createElement('a'), { href, download: `${slug}.${format}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }
  return (
    <Dialog title={words.download} onClose={onClose}>
      <div className="stack">
        <p className="muted">{words.downloadHint}</p>
        <ul className="records">
          {DOWNLOAD_FORMATS.map((format) => (
            <li key={format}>
              <div>{words.formats[format]}</div>
              <button className="button" disabled={isBusy} onClick={() => run(() => download(format))}>
                .{format}
              </button>
            </li>
          ))}
        </ul>
        <Problem error={error} />
      </div>
    </Dialog>
  );
}

export function UnpublishDialog({ onClose }: Props): ReactNode {
  const words = useWords();
  const { slug, flush } = useActions();
  return (
    <Confirm
      title={words.unpublish}
      action={words.unpublish}
      isDanger
      onConfirm={() => call('DELETE', ['books', slug, 'published']).then(flush)}
      onClose={onClose}
    >
      <p>{words.unpublishHint}</p>
    </Confirm>
  );
}

export function DeleteDialog({ onClose }: Props): ReactNode {
  const words = useWords();
  const { slug, flush } = useActions();
  const [typed, setTyped] = useState<string>();
  async function remove(): Promise<void> {
    // Or what is unsaved would wait in this browser for the next book of the same slug.
    await flush().catch(() => undefined);
    await call('DELETE', ['books', slug]);
    location.assign(editorUrl());
  }
  return (
    <Confirm
      title={words.deleteBook}
      action={words.deleteForGood}
      isDanger
      isReady={typed?.trim() === slug}
      onConfirm={remove}
      onClose={onClose}
    >
      <p>{words.deleteHint}</p>
      <Field label={words.typeToConfirm(slug)}>
        <TextInput value={typed} onChange={setTyped} data-first />
      </Field>
    </Confirm>
  );
}
