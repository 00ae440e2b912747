import type { Book } from '@/lib/book/book';
import { parseBook } from '@/lib/book/parse-book';
import { draftOf, type Draft } from '@/lib/edit/draft';
import { setEvidence } from '@/lib/edit/evidence';
import { Story } from '@/lib/novel/draft/story';
import { gatherEvidence } from '@/lib/novel/evidence/gather';
import { NOVEL } from './model.fixture';

/** The draft of a cast that its owner has listed, with the evidence of its novel. */
export function harbourDraft(fields: object = {}, novel = NOVEL): Draft {
  const book = parseBook({
    title: 'The Harbour Lights',
    chapters: 3,
    characters: [
      { id: 'ada', name: 'Ada Quill', aliases: [{ text: 'Mrs. Oar', from: 3 }] },
      { id: 'tom', name: 'Tom Quill' },
      { id: 'ben', name: 'Ben Oar', from: 2 },
    ],
    ...fields,
  }).book as Book;
  const [, ...chapters] = novel.split(/^(?=Chapter \d)/m).map((text) => ({ text }));
  return setEvidence(gatherEvidence(book, new Story(chapters)))(draftOf(book));
}
