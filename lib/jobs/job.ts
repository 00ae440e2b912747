import type { Book } from '@/lib/book/book';
import type { Cursor } from '@/lib/edit/session';
import type { Account } from '@/lib/import/accounts';
import type { Doubt } from '@/lib/import/findings';
import type { ImportOptions } from '@/lib/import/options';
import type { Choice, TableReport } from '@/lib/import/report';
import type { Asked } from '@/lib/edit/question';
import type { Evidence } from '@/lib/novel/evidence/evidence';
import type { DraftTask } from './draft-tasks';

// A job is work too heavy for the process that serves readers. This file is what the browser, the site and the job's own
// process agree on.

export const JOB_LIMITS = { uploadMb: 200, unzippedMb: 400, files: 5000, minutes: 5, memoryMb: 2048, atOnce: 2 };

/** `zip` is the book file with its pictures. */
export const DOWNLOAD_FORMATS = ['zip', 'json', 'xlsx', 'gexf', 'graphml'] as const;
export type DownloadFormat = (typeof DOWNLOAD_FORMATS)[number];

export type Job =
  | { kind: 'import' }
  /** The task's arguments are the job's input, as JSON. */
  | { kind: 'draft'; task: DraftTask }
  | { kind: 'publish'; slug: string; cursor: Cursor; editor: string }
  | { kind: 'download'; slug: string; format: DownloadFormat };

export type UploadOptions = Omit<ImportOptions, 'slug' | 'allowPrivateAddresses' | 'confineTo' | 'onProgress'> & {
  /** The other reading than the one that the files would get, whichever that is. */
  isBackwards?: boolean;
};

/** An upload is this as one line of JSON, and then the bytes of each file. */
export interface UploadHeader {
  files: { path: string; size: number }[];
  options: UploadOptions;
  /** The book that the files are for. A novel that comes alone dates this cast, instead of making one. */
  book?: Book;
}

export interface TableMenu extends TableReport {
  /** What each of its columns could be taken for. */
  fields: string[];
}

export interface Proposal {
  book: Book;
  /** In base 64, by key. */
  images: Record<string, string>;
  accounts: Account[];
  doubts: Doubt[];
  sentences: string[];
  questions: Asked[];
  evidence: Evidence[];
  /** What a novel among the files was used for. */
  novel?: 'cast' | 'chapters';
  /** It is the book that was sent, with the novel's chapters. */
  isOwnBook?: boolean;
}

export type JobFailure = 'tooLarge' | 'tooSlow' | 'outOfMemory';

/** The answer to an upload is lines of these. Each has a `step`, but for the last. */
export interface ImportEvent {
  step?: string;
  proposal?: Proposal;
  tables?: TableMenu[];
  /** What is wrong with the files. */
  refusal?: string;
  /** The likely readings of files that were refused. */
  choices?: Choice[];
  failure?: JobFailure | 'diskFull' | 'failed';
}
