import type { Book } from '@/lib/book/book';
import type { Outcome } from '@/lib/describe/run';
import { draftOf, type Draft } from '@/lib/edit/draft';
import { inTurn } from '@/lib/edit/edits';
import { setEvidence } from '@/lib/edit/evidence';
import { acceptModels, takeFindings } from '@/lib/edit/proposals';
import type { Asked } from '@/lib/edit/question';
import { setQuestions } from '@/lib/edit/review';
import { toBook } from '@/lib/edit/to-book';
import { suggestFromNovel } from '@/lib/novel/draft/suggestions';
import { readEvidence } from '@/lib/novel/evidence/read-evidence';
import { announce, askBatch, askServer, warningsOf, type BatchFiles } from './describe';

export interface DraftFlags extends Partial<BatchFiles> {
  draft?: boolean;
  describe?: boolean;
  dryRun?: boolean;
  encoding?: string;
}

/** `questions` are there if the cast was drafted from the novel. */
interface Source {
  novel?: string;
  questions?: Asked[];
}

export interface Made {
  draft: Draft;
  book: Book;
  warnings: string[];
  described?: Omit<Outcome, 'findings'> & { settled: number };
  /** How many requests wait for their answers. */
  pending?: number;
}

/** The book as the editor would hold it, with its novel's questions and evidence, and described if that is asked for. */
export async function makeDraft(book: Book, { novel, questions }: Source, flags: DraftFlags): Promise<Made> {
  if (novel === undefined) return { draft: draftOf(book), book, warnings: [] };
  const asked = questions ?? (flags.draft ? await suggestFromNovel(book, novel) : []);
  const evidence = await readEvidence(book, novel, asked, questions && flags.encoding);
  const draft = inTurn(setQuestions(asked), setEvidence(evidence))(draftOf(book));
  if (!flags.describe) return { draft, book, warnings: [] };

  const scope = { isOwnCast: !questions };
  if (flags.requests === undefined) announce(draft, scope);
  const outcome =
    flags.requests !== undefined
      ? await askBatch(draft, { ...flags, requests: flags.requests }, scope)
      : flags.dryRun
        ? undefined
        : await askServer(draft, book.slug, scope);
  if (typeof outcome !== 'object') return { draft, book, warnings: [], pending: outcome };
  const { findings, ...counts } = outcome;
  const described = inTurn(takeFindings(findings), acceptModels)(draft);
  return {
    draft: described,
    book: toBook(described, book.slug),
    warnings: warningsOf(outcome),
    described: { settled: findings.verdicts.length, ...counts },
  };
}
