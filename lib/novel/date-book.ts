import { countChapters, type Book, type Character, type Relation } from '@/lib/book/book';
import { some } from '@/lib/book/phrases';
import { traceCharacters, type Trace } from './mentions';
import type { Chapter } from './novel';

export interface DatedBook {
  book: Book;
  /** The names of the characters whom the novel never mentions. */
  neverFound: string[];
  warnings: string[];
}

const LONGEST_TITLE = 200;
const MOST_LISTED = 30;

/** Fills in the dates and counts that a book lacks. Whatever it states is kept. */
export function dateBook(book: Book, chapters: readonly Chapter[]): DatedBook {
  const stated = countChapters(book);
  const count = book.chapters === undefined ? Math.max(stated, chapters.length) : stated;
  const texts = chapters.slice(0, count).map(({ text }) => text);
  // Chapters past the book's last count as its last, which a reader reaches only by finishing.
  for (const { text } of chapters.slice(count)) texts[count - 1] += `\n${text}`;

  const traces = traceCharacters(book.characters, texts);
  const traced = book.characters.flatMap((character, at) => (traces[at] ? [{ character, trace: traces[at] }] : []));
  const characters = traced.map(({ character, trace }) => dateCharacter(character, trace));
  const arrivals = new Map(characters.map(({ id, from }) => [id, from]));
  const relations = book.relations.map((relation) => dateRelation(relation, arrivals));

  const undated = traced.filter(({ character }) => character.from === undefined);
  const namesakes = undated.filter(({ trace }) => trace.firstShared && !trace.mentions.some(Boolean));
  const unusedAliases = characters.flatMap(({ aliases }) => aliases.filter(({ from }) => from === undefined));
  const neverFound = traced.filter(({ trace }) => !trace.isFound).map(({ character }) => character.name);
  const warnings = [
    neverFound.length > 0 &&
      `These characters were never found in the novel, and show from the start unless they have a "from": ${listed(neverFound)}.`,
    count !== chapters.length &&
      `The book has ${count} chapters but the novel ${chapters.length}, so derived chapters may not match stated ones.`,
    namesakes.length > 0 &&
      `These share their names with others, and are dated by the first use of the name: ${listed(namesakes.map(({ character }) => character.name))}.`,
    unusedAliases.length > 0 &&
      `These aliases are not in the novel, and show as soon as their characters do: ${listed(unusedAliases.map(({ text }) => text))}.`,
    book.relations.some(({ from }) => from === undefined) &&
      'A derived chapter cannot know when a relationship is revealed: each shows once both characters are met. Give "from" to any that is a secret.',
  ].filter((warning) => warning !== false);

  return {
    book: { ...book, chapters: book.chapters ?? titlesOrCount(chapters, count), characters, relations },
    neverFound,
    warnings,
  };
}

function dateCharacter(character: Character, { mentions, firstShared, aliasUses }: Trace): Character {
  const firstMention = mentions.findIndex(Boolean) + 1;
  const from = character.from ?? (firstMention || firstShared);
  const aliases = character.aliases.map((alias) => {
    const firstUse = aliasUses.get(alias);
    return alias.from === undefined && firstUse ? { ...alias, from: Math.max(firstUse, from ?? 1) } : alias;
  });
  return { ...character, from, aliases, mentions: character.mentions ?? (firstMention ? mentions : undefined) };
}

function dateRelation(relation: Relation, arrivals: Map<string, number | undefined>): Relation {
  const from = Math.max(arrivals.get(relation.source) ?? 0, arrivals.get(relation.target) ?? 0);
  // One that ended before both were met cannot take that date. It is hidden while either end is, all the same.
  return relation.from === undefined && from > 0 && from <= (relation.until ?? from) ? { ...relation, from } : relation;
}

export function titlesOrCount(chapters: readonly Chapter[], count: number): Book['chapters'] {
  const titles = chapters.map(({ title = '' }) => [...title.replace(/\p{Cc}/gu, '')].slice(0, LONGEST_TITLE).join(''));
  return count === titles.length && titles.filter(Boolean).length > count / 2 ? titles : count;
}

function listed(names: string[]): string {
  return some([...new Set(names)], MOST_LISTED);
}
