import { useEffect, useState } from 'react';
import type { Book } from '@/lib/book/book';
import type { Choice } from '@/lib/import/report';
import {
  JOB_LIMITS,
  type ImportEvent,
  type Proposal,
  type TableMenu,
  type UploadHeader,
  type UploadOptions,
} from '@/lib/jobs/job';
import { ApiError, linesIn, request, toApiError } from '../api';
import type { DroppedFile } from '../parts/drop-zone';

export interface Source {
  files: DroppedFile[];
  options: UploadOptions;
  /** The book that the files are for, if it exists already. */
  book?: Book;
}

async function read(
  { files, options, book }: Source,
  signal: AbortSignal,
  onStep: (step: string) => void,
): Promise<ImportEvent> {
  // Only a novel that comes alone needs the cast.
  const mayBeNovel = files.some(({ path }) => !/\.([ct]sv|xlsx|json|gexf|graphml|gml|png|jpe?g|webp)$/i.test(path));
  const header: UploadHeader = {
    files: files.map(({ path, file }) => ({ path, size: file.size })),
    options,
    book: mayBeNovel ? book : undefined,
  };
  const body = new Blob([JSON.stringify(header), '\n', ...files.map(({ file }) => file)]);
  if (body.size > JOB_LIMITS.uploadMb * 2 ** 20) throw new ApiError('tooLarge');
  const response = await request('POST', book ? ['books', book.slug, 'imports'] : ['imports'], body, signal);
  let last = '';
  for await (last of linesIn(response))
    if (last.startsWith('{"step"')) onStep((JSON.parse(last) as ImportEvent).step ?? '');
  const event: ImportEvent = JSON.parse(last || '{}');
  if (!event.proposal && event.refusal === undefined) throw new ApiError(event.failure ?? 'offline');
  return event;
}

export interface Reading {
  isBusy: boolean;
  step?: string;
  /** While the files are read again, these are of the reading before. */
  proposal?: Proposal;
  tables: TableMenu[];
  refusal?: string;
  choices?: Choice[];
  error?: ApiError;
}

/** Has the server read the files, afresh whenever `source` changes. Leaving cancels it. */
export function useImport(source: Source): Reading {
  const [state, setState] = useState<Omit<Reading, 'isBusy'> & { of?: Source }>({ tables: [] });
  useEffect(() => {
    const cancel = new AbortController();
    read(source, cancel.signal, (step) => setState((last) => ({ ...last, step }))).then(
      // A refusal that names no tables leaves the menus that led to it, so that they can be put back.
      ({ proposal, tables = [], refusal, choices }) =>
        setState((last) => ({
          of: source,
          proposal,
          refusal,
          choices,
          tables: proposal || tables.length > 0 ? tables : last.tables,
        })),
      (error: unknown) =>
        cancel.signal.aborted || setState(({ tables }) => ({ of: source, tables, error: toApiError(error) })),
    );
    return () => cancel.abort();
  }, [source]);
  return { ...state, isBusy: state.of !== source };
}
