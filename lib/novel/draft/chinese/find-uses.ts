import { addTo } from '../lists';
import type { Span } from '../story';

/** Where each word is in the text. With `longest`, a stretch of text counts for one word only. */
export function findUses(text: string, words: Iterable<string>, overlap: 'all' | 'longest'): Map<string, Span[]> {
  const startOf = (source: string, at: number): number =>
    source.charCodeAt(at) * 0x4000 + (source.charCodeAt(at + 1) % 0x4000);
  const byStart = new Map<number, string[]>();
  for (const word of [...words].sort((a, b) => b.length - a.length)) addTo(byStart, startOf(word, 0), word);
  const uses = new Map<string, Span[]>();
  for (let start = 0; start < text.length - 1; start++) {
    for (const word of byStart.get(startOf(text, start)) ?? []) {
      if (!text.startsWith(word, start)) continue;
      addTo(uses, word, { start, end: start + word.length });
      if (overlap === 'all') continue;
      start += word.length - 1;
      break;
    }
  }
  return uses;
}
