import type { Character } from '@/lib/book/book';
import type { Story } from '../draft/story';
import { NAME, SURE, type Cues } from './cues';
import { cueIn, cuesFor, readSentences, type Sentence } from './sentences';

/** The sentence that says who a character is. */
export interface Introduction {
  sentence: Sentence;
  /** Its words that could be the character's line. */
  line?: string;
}

/** By then the novel has said who somebody is, and a cue more likely tells of something passing. */
const MENTIONS_TO_TRY = 40;

/** By id. A character whom no early sentence surely introduces has none. */
export function findIntroductions(
  story: Story,
  sentences: readonly Sentence[],
  cues: Cues,
  longest = Infinity,
): Map<string, Introduction> {
  const best = new Map<string, Introduction & { score: number }>();
  const counts = new Map<string, number>();
  for (const sentence of sentences)
    for (const [id, masked] of sentence.named) {
      const earlier = counts.get(id) ?? 0;
      counts.set(id, earlier + 1);
      if (earlier >= MENTIONS_TO_TRY || sentence.end - sentence.start > longest) continue;
      const { weight, words = '' } = cueIn(masked, cues);
      const isLeaning = cues.leansOnOther.test(words);
      if (weight < SURE || (isLeaning && sentence.named.size === 1)) continue;
      const isSpoken = story.isSpoken(sentence.start + masked.indexOf(NAME) + 1);
      // Out of its scene, nobody can tell whose "my sister" is.
      if (isSpoken && /^(?:my\b|your\b|[我你])/i.test(words)) continue;
      const score = weight - 2 * Number(isSpoken) - Number(isLeaning) - earlier / 8;
      if (score <= (best.get(id)?.score ?? SURE - 3)) continue;
      const standsAlone = words && !isLeaning && !/\b(?:my|our|your|I|me|us)\b|[我你咱]/i.test(words);
      best.set(id, { sentence, score, line: standsAlone ? cues.toLine(words) : undefined });
    }
  return best;
}

/** A page puts marks around a quotation, so it loses its own, and any whose fellow is in another sentence. */
function withoutOuterMarks(sentence: string): string {
  const bare = sentence
    .replace(/^["“「]([^"“”「」]*)["”」]?$/, '$1')
    // A single mark between two letters is an apostrophe.
    .replace(/^['‘]((?:[^'‘’]|(?<=\p{L})['’](?=\p{L}))*)['’]?$/u, '$1');
  if ((bare.match(/["“”「」]/g)?.length ?? 0) % 2 === 0) return bare;
  const isOpenAtEnd = /(?:[“「]|(?<=^|[\s：])")[^"“”「」]*$/.test(bare);
  return isOpenAtEnd ? bare.replace(/["“「](?=[^"“”「」]*$)/, '') : bare.replace(/["”」]/, '');
}

/** Gives each character whom a sentence of the novel introduces that sentence, as their description. */
export function withQuotations(characters: readonly Character[], story: Story, language: string): Character[] {
  const cues = cuesFor(language);
  const introductions = findIntroductions(story, readSentences(story, characters, cues), cues, cues.length);
  return characters.map((character) => {
    const { sentence } = introductions.get(character.id) ?? {};
    if (!sentence) return character;
    const text = withoutOuterMarks(story.text.slice(sentence.start, sentence.end).trim());
    return { ...character, description: [{ text, from: sentence.chapter, quote: true }] };
  });
}
