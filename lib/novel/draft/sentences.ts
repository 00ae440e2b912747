import type { Story } from './story';

/** A sentence of the novel, and its chapter. */
export interface Excerpt {
  sentence: string;
  chapter: number;
}

const LONGEST_EXCERPT = 320;

/** The sentence at a position, cut down around it if it is long. */
export function excerptAt(story: Story, position: number): Excerpt {
  const { start, end } = story.sentenceAt(position);
  const from = end - start > LONGEST_EXCERPT ? Math.max(start, position - LONGEST_EXCERPT / 2) : start;
  const to = Math.min(end, from + LONGEST_EXCERPT);
  const words = story.text.slice(from, to).trim();
  const sentence = (from > start ? words.replace(/^(?:[\p{Ll}]* )?/u, '…') : words) + (to < end ? '…' : '');
  return { sentence: sentence.replace(/\p{Cs}/gu, ''), chapter: story.chapterAt(position) };
}
