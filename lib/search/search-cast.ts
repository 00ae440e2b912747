import { toEntry, type CastEntry } from '@/lib/cast/cast-list';
import { toFace } from '@/lib/cast/face';
import type { BookSnapshot, CastMember } from '@/lib/cast/snapshot';
import { isKnown, type Upto } from '@/lib/cast/visibility';
import { cluesOf, type Clue } from './clues';
import { fold } from './fold';
import { queryWords } from './keys';
import type { SearchHit, SearchIndex } from './search-index';

export interface SearchableSnapshot extends BookSnapshot {
  searchIndex(): Promise<SearchIndex>;
}

export interface CastSearch {
  upto: Upto;
  limit: number;
  /** For a page without `upto`: those who come later are found too, by name alone, and nothing is said of them. */
  findsUnmet?: boolean;
}

type Hit = SearchHit & { clue?: Clue };

const EXCERPT = { before: 24, length: 90 };

/** Those whose known clues have every word: by a role first, then by how connected they are. */
async function byClues(snapshot: BookSnapshot, words: string[], upto: Upto, readsPassages: boolean): Promise<Hit[]> {
  const { graph } = snapshot;
  const index = await cluesOf(snapshot);
  const isRole = (clue: Clue): boolean => typeof clue.source === 'string';
  const counts = (clue: Clue): boolean =>
    (readsPassages || isRole(clue)) &&
    isKnown(clue.from, upto) &&
    graph.isMet(clue.character, upto) &&
    (clue.until ?? Infinity) >= (upto ?? graph.skeleton.chapters);

  let found: Map<number, Clue> | undefined;
  for (const word of words) {
    const having = new Map<number, Clue>();
    for (const clue of index.having(word)) {
      const rival = having.get(clue.character);
      const isBetter = !rival || (isRole(clue) && !isRole(rival));
      if (isBetter && (found?.has(clue.character) ?? true) && counts(clue)) having.set(clue.character, clue);
    }
    found = having;
  }
  return [...(found?.values() ?? [])]
    .map((clue) => ({ character: clue.character, clue, degree: graph.degree(clue.character, upto) }))
    .sort(
      (a, b) => Number(isRole(b.clue)) - Number(isRole(a.clue)) || b.degree - a.degree || a.character - b.character,
    );
}

/** What to show of a clue. The first passage is shown anyway. */
function matchOf(
  { source }: Clue,
  { description }: CastMember,
  word: string,
  upto: Upto,
): Pick<CastEntry, 'role' | 'excerpt'> {
  if (typeof source === 'string') return { role: source };
  if (source === description.findIndex(({ from }) => isKnown(from, upto))) return {};
  const text = description[source]?.text ?? '';
  // Folding rarely changes a text's length, and then by too little to matter here.
  const near = Math.max(0, fold(text).indexOf(word) - EXCERPT.before);
  const start = near === 0 ? 0 : near + text.slice(near, near + EXCERPT.before).indexOf(' ') + 1;
  const excerpt = text.slice(start, start + EXCERPT.length).replace(/\p{Cs}/gu, '');
  const isCut = start + EXCERPT.length < text.length;
  return { excerpt: (start > 0 ? '…' : '') + (isCut ? `${excerpt.replace(/ \w*$/, '')}…` : excerpt) };
}

/** Best first: by name, then by role or description. Typos in names are forgiven only if that finds nobody. */
export async function searchCast(
  snapshot: SearchableSnapshot,
  query: string,
  { upto, limit, findsUnmet }: CastSearch,
): Promise<CastEntry[]> {
  const { graph } = snapshot;
  const names = await snapshot.searchIndex();
  // Short words, such as the "s" of "Darcy's", are in every passage.
  const words = queryWords(query).filter((word) => /[^a-z]|.../.test(word) && word !== 'the');
  let hits: Hit[] = names.search(query, upto, limit, { findsUnmet, isStrict: true });
  if (hits.length < limit && words.length > 0) {
    const named = new Set(hits.map(({ character }) => character));
    // Whoever types a name wants its bearer, not everyone whose description mentions them.
    const more = await byClues(
      snapshot,
      words,
      upto,
      hits.every(({ alias }) => alias),
    );
    hits = [...hits, ...more.filter(({ character }) => !named.has(character))].slice(0, limit);
  }
  if (hits.length === 0) hits = names.search(query, upto, limit, { findsUnmet });

  const members = await snapshot.characters(hits.map(({ character }) => character));
  return members.map((member, index) => {
    const { character = -1, alias, clue } = hits[index] ?? {};
    if (!graph.isMet(character, upto)) return { ...toFace(member, snapshot, member.from), alias, isLater: true };
    return {
      ...toEntry(member, snapshot, upto),
      alias,
      ...(clue && matchOf(clue, member, words.at(-1) ?? '', upto)),
    };
  });
}
