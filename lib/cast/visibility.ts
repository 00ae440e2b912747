import type { Character, Dated } from '@/lib/book/book';

/** "I have read through this chapter." `undefined` is the whole book. */
export type Upto = number | undefined;

/** The spoiler rule. Everything that leaves the server has passed this test. */
export function isKnown(from: Dated['from'], upto: Upto): boolean {
  return upto === undefined || (from ?? 0) <= upto;
}

/** Reads every `upto` of a query. Nonsense counts as "nothing read yet", so that a typo never reveals anything. */
export function parseUpto(values: readonly string[], chapters: number): Upto {
  if (values.length === 0 || chapters === 0) return undefined;
  return Math.min(chapters, ...values.map((value) => (/^\d{1,5}$/.test(value) ? Number(value) : 0)));
}

/** A character as far as the reader knows them. */
export function knownPartOf<Known extends Character>(character: Known, upto: Upto): Known {
  return {
    ...character,
    aliases: character.aliases.filter(({ from }) => isKnown(from, upto)),
    description: character.description.filter(({ from }) => isKnown(from, upto)),
    mentions: character.mentions?.filter((_, index) => isKnown(index + 1, upto)),
  };
}
