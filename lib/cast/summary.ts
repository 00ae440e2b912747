import { quoted } from '@/lib/book/phrases';
import type { Profile } from './neighbourhood';

/** The first passage, for places that take plain text. */
export function summaryOf({ description: [first], quotes }: Profile): string | undefined {
  return first && quotes?.[0] === 0 ? quoted(first) : first;
}
