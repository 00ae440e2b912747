import type { Rules } from './language';
import { bestOf } from './lists';
import type { Person } from './person';
import type { Story } from './story';

/** A sentence of the novel, and its chapter. */
export interface Excerpt {
  sentence: string;
  chapter: number;
}

const LONGEST_EXCERPT = 320;
const MENTIONS_TO_TRY = 12;

/** The sentence at a position, cut down around it if it is long. */
export function excerptAt(story: Story, position: number): Excerpt {
  const { start, end } = story.sentenceAt(position);
  const from = end - start > LONGEST_EXCERPT ? Math.max(start, position - LONGEST_EXCERPT / 2) : start;
  const to = Math.min(end, from + LONGEST_EXCERPT);
  const words = story.text.slice(from, to).trim();
  const sentence = (from > start ? words.replace(/^(?:[\p{Ll}]* )?/u, '…') : words) + (to < end ? '…' : '');
  return { sentence: sentence.replace(/\p{Cs}/gu, ''), chapter: story.chapterAt(position) };
}

/** A sentence cut from a longer speech has one quotation mark and not its fellow. */
function withoutStrayMarks(sentence: string): string {
  const marks = sentence.match(/["“”「」]/g)?.length ?? 0;
  return marks % 2 === 1 ? sentence.replace(/^["“「]|["”」]$/g, '') : sentence;
}

/** Of the first sentences that name a person, the short one that says most of who they are. */
export function findIntroduction(
  story: Story,
  { names }: Person,
  { describes, longestQuote }: Rules,
): Excerpt | undefined {
  const uses = names
    .flatMap((name) => name.uses.slice(0, MENTIONS_TO_TRY))
    .sort((a, b) => a.start - b.start)
    .slice(0, MENTIONS_TO_TRY);
  const first = story.chapterAt(uses[0]?.start ?? 0);
  const sentences = uses.flatMap(({ start, end }, rank) => {
    const span = story.sentenceAt(start);
    const sentence = story.text.slice(span.start, span.end).trim();
    const isHeading = story.paragraphAt(start).start === story.chapterStarts[story.chapterAt(start) - 1];
    if (isHeading || sentence.length > longestQuote || sentence.length < longestQuote / 8 + end - start) return [];
    const chapter = story.chapterAt(start);
    const isNarrated = !story.isSpoken(start) && !/["“”「」]/.test(sentence);
    const score =
      4 * Number(describes.test(story.after(end, 20))) +
      3 * Number(isNarrated) +
      Number(start - span.start < 6) -
      rank / 4 -
      (2 * sentence.length) / longestQuote -
      2 * Math.sign(chapter - first);
    return [
      {
        sentence: withoutStrayMarks(sentence),
        chapter,
        score,
      },
    ];
  });
  const best = bestOf(sentences, ({ score }) => score);
  return best && { sentence: best.sentence, chapter: best.chapter };
}
