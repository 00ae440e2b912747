import { inStoryOrder, type Character, type Dated } from '@/lib/book/book';

/** "I have read through this chapter." `undefined` is the whole book. */
export type Upto = number | undefined;

/** The spoiler rule. Everything that leaves the server has passed this test. */
export function isKnown(from: Dated['from'], upto: Upto): boolean {
  return upto === undefined || (from ?? 0) <= upto;
}

/** Reads every `upto` of a query. Nonsense counts as "nothing read yet", so that a typo never reveals anything. */
export function parseUpto(values: readonly string[], chapters: number): Upto {
  if (values.length === 0 || chapters === 0) return undefined;
  return Math.min(chapters, ...values.map((value) => (/^\d+$/.test(value) ? Number(value) : 0)));
}

/** The last of some values, dated and in story order, that the reader has reached. */
export function latestKnown<Value>(values: readonly [from: number, Value][] = [], upto: Upto): Value | undefined {
  return values.findLast(([from]) => isKnown(from, upto))?.[1];
}

/** A character as far as the reader knows them: the changes so far are made, and each earlier name is an alias. */
export function knownPartOf<Known extends Character>({ changes, ...character }: Known, upto: Upto): Known {
  const known = {
    ...character,
    aliases: character.aliases.filter(({ from }) => isKnown(from, upto)),
    description: character.description.filter(({ from }) => isKnown(from, upto)),
    mentions: character.mentions?.filter((_, index) => isKnown(index + 1, upto)),
  };
  for (const { from, ...fields } of inStoryOrder(changes).filter((change) => isKnown(change.from, upto))) {
    const { name } = known;
    Object.assign(known, Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)));
    if (known.name === name) continue;
    known.aliases = [{ text: name, from }, ...known.aliases.filter(({ text }) => text !== name && text !== known.name)];
  }
  return known as Known;
}
