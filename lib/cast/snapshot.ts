import { inStoryOrder, type Book, type Change, type Character, type Relation } from '@/lib/book/book';
import { CastGraph } from './graph';
import { monogramChooser } from './monograms';
import { toSkeleton } from './skeleton';

export type BookDetails = Omit<Book, 'characters' | 'relations'>;

/** What goes with a name and depends on the rest of the cast, worked out once at import. */
interface NameFacts {
  /** `monogram` if the book gives one, else the letters chosen for it. */
  initials: string;
  /** Which bearer of the name this is in the story, from 1; or `group` if a later one's group tells them apart. */
  namesake?: number | 'group';
}

export interface CastMember extends Character, NameFacts {
  changes?: (Change & Partial<NameFacts>)[];
}

/** One import of a book, unfiltered. Words are fetched by position, so a page costs only what it shows. */
export interface BookSnapshot {
  details: BookDetails;
  graph: CastGraph;
  /** In the order asked for. */
  characters(positions: readonly number[]): Promise<CastMember[]>;
  relations(positions: readonly number[]): Promise<Relation[]>;
}

/** In story order, so that no one's page tells of a namesake still to come. */
function numberNamesakes(members: readonly CastMember[]): void {
  const bearers = members.flatMap((member) =>
    [member, ...(member.changes ?? [])].flatMap((record) =>
      record.name ? [{ record, name: record.name, from: record.from, group: record.group ?? member.group }] : [],
    ),
  );
  const earlier = new Map<string, { count: number; groups: Set<string | undefined> }>();
  for (const { record, name, group } of inStoryOrder(bearers)) {
    const others = earlier.get(name) ?? { count: 0, groups: new Set() };
    if (others.count > 0) record.namesake = group && !others.groups.has(group) ? 'group' : others.count + 1;
    earlier.set(name, { count: others.count + 1, groups: others.groups.add(group) });
  }
}

export function toCastMembers(characters: readonly Character[]): CastMember[] {
  // Chosen among first names only, so that no later name has a say in what a new reader sees.
  const monogramOf = monogramChooser(characters);
  const members = characters.map((character): CastMember => ({
    ...character,
    initials: character.monogram ?? monogramOf(character.name),
    changes: character.changes?.map((change) => ({
      ...change,
      ...(change.name && { initials: monogramOf(change.name), namesake: 1 }),
    })),
  }));
  numberNamesakes(members);
  return members;
}

/** The character as the book gave it. */
export function toCharacter(member: CastMember): Character {
  const asGiven = <Item extends Partial<NameFacts>>(item: Item): Item => {
    const copy = { ...item };
    delete copy.initials;
    delete copy.namesake;
    return copy;
  };
  return { ...asGiven(member), ...(member.changes && { changes: member.changes.map(asGiven) }) };
}

/** A snapshot with no database behind it. */
export function snapshotOf(book: Book): BookSnapshot {
  const { characters, relations, ...details } = book;
  const members = toCastMembers(characters);
  return {
    details,
    graph: new CastGraph(toSkeleton(book)),
    characters: async (positions) => positions.flatMap((position) => members[position] ?? []),
    relations: async (positions) => positions.flatMap((position) => relations[position] ?? []),
  };
}
