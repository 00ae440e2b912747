import { quoted } from '@/lib/book/phrases';
import { toEntry, type CastEntry } from './cast-list';
import { inBatches, oncePerBook } from './derived';
import { toFace, type Face } from './face';
import { relationColumns } from './relation-columns';
import { toRelationViews, type RelationView } from './relation-view';
import type { BookSnapshot, CastMember } from './snapshot';

/** Of each list on a chapter's page. */
const MOST_PEOPLE = 120;
const MOST_TIES = 80;
const MOST_PER_PAIR = 4;

export interface ChapterEntry extends CastEntry {
  /** How often the chapter names them. 0 where the book has no counts. */
  mentions: number;
  isNew?: true;
  /** For someone back after a long absence, the chapter that last named them. */
  lastMentioned?: number;
  /** What they were called until this chapter. */
  formerName?: string;
  /** The passages of their description that this chapter adds. */
  news: string[];
}

/** What happens to a pair. The relations say what `one` is to `other`. */
export interface TieChange {
  one: Face;
  other: Face;
  change: 'begins' | 'changes' | 'ends';
  begun: RelationView[];
  ended: RelationView[];
}

/** A chapter, as known at its end. */
export interface Chapter {
  number: number;
  title?: string;
  /** Most mentioned first. */
  people: ChapterEntry[];
  morePeople: number;
  ties: TieChange[];
  moreTies: number;
}

/** Someone's part in a chapter. */
interface Part {
  character: number;
  mentions: number;
  /** The last chapter before this one that named them, or 0. */
  previous: number;
}

/** By chapter: everyone whom it names, brings in, renames or says more about. */
const partsOf = oncePerBook(async (snapshot): Promise<Map<number, Part[]>> => {
  const parts = new Map<number, Part[]>();
  const everyone = [...snapshot.graph.skeleton.characters.id.keys()];
  for await (const batch of inBatches(everyone, (some) => snapshot.characters(some))) {
    for (const [character, { from, description, changes = [], mentions = [] }] of batch) {
      const dates = [from, ...[...description, ...changes.filter(({ name }) => name)].map((fact) => fact.from)];
      const named = mentions.flatMap((count, index) => (count > 0 ? index + 1 : []));
      let previous = 0;
      for (const chapter of [...new Set([...named, ...dates.flatMap((date) => date || [])])].sort((a, b) => a - b)) {
        const part = { character, mentions: mentions[chapter - 1] ?? 0, previous };
        if (!parts.get(chapter)?.push(part)) parts.set(chapter, [part]);
        if (part.mentions > 0) previous = chapter;
      }
    }
  }
  return parts;
});

/** A sixth of the book, within 3 and 10 chapters. */
const longAbsence = (chapters: number): number => Math.min(10, Math.max(3, Math.ceil(chapters / 6)));

function toChapterEntry(member: CastMember, part: Part, snapshot: BookSnapshot, chapter: number): ChapterEntry {
  const { mentions, previous } = part;
  const entry = toEntry(member, snapshot, chapter);
  const isNew = member.from ? member.from === chapter : mentions > 0 && previous === 0;
  const isBack = !isNew && mentions > 0 && previous > 0;
  const formerName = toFace(member, snapshot, chapter - 1).name;
  const passages = member.description.filter(({ from }) => from === chapter);
  return {
    ...entry,
    mentions,
    ...(isNew && { isNew }),
    ...(isBack && chapter - previous > longAbsence(snapshot.graph.skeleton.chapters) && { lastMentioned: previous }),
    ...(!isNew && formerName !== entry.name && { formerName }),
    news: passages.map(({ text, quote }) => (quote ? quoted(text) : text)).filter((text) => text !== entry.summary),
  };
}

/** A relation that held until the chapter before is known to have ended only in this one. */
async function tieChanges(snapshot: BookSnapshot, chapter: number): Promise<Pick<Chapter, 'ties' | 'moreTies'>> {
  const { graph } = snapshot;
  const { source, target, from, isLabelled } = graph.skeleton.relations;
  const { until } = await relationColumns(snapshot);
  const pairs = new Map<string, number[]>();
  from.forEach((start, relation) => {
    const last = until[relation] || Infinity;
    // One that was over before the reader learnt of it is history, not news.
    if (!(start === chapter ? last >= chapter : start < chapter && last === chapter - 1)) return;
    const key = `${[source[relation], target[relation]].sort()}`;
    if (!pairs.get(key)?.push(relation)) pairs.set(key, [relation]);
  });
  const ranked = [...pairs.values()]
    .map((relations) => ({
      relations: relations.slice(0, MOST_PER_PAIR),
      isLabelled: Number(relations.some((relation) => isLabelled[relation])),
      weight: relations.reduce((sum, relation) => sum + graph.weightOf(relation, chapter), 0),
    }))
    .sort((a, b) => b.isLabelled - a.isLabelled || b.weight - a.weight)
    .slice(0, MOST_TIES);
  const ends = ranked.flatMap(({ relations: [first = -1] }) => [source[first] ?? -1, target[first] ?? -1]);
  const faces = (await snapshot.characters(ends)).map((member) => toFace(member, snapshot, chapter));
  const records = await snapshot.relations(ranked.flatMap(({ relations }) => relations));

  const ties = ranked.flatMap(({ relations }, index): TieChange[] => {
    const [one, other] = faces.slice(2 * index);
    const own = records.splice(0, relations.length).map((record, nth) => {
      const relation = relations[nth] ?? -1;
      return { ...record, from: from[relation], weight: graph.weightOf(relation, chapter) };
    });
    if (!one || !other) return [];
    const views = toRelationViews(own, other.id, chapter, graph.skeleton.chapters);
    const [begun, ended] = [views.filter(({ justEnded }) => !justEnded), views.filter(({ justEnded }) => justEnded)];
    let wereTied = false;
    graph.forEachRelation(ends[2 * index] ?? -1, chapter - 1, (_, end) => (wereTied ||= end === ends[2 * index + 1]));
    return [{ one, other, change: begun.length === 0 ? 'ends' : wereTied ? 'changes' : 'begins', begun, ended }];
  });
  return { ties, moreTies: pairs.size - ties.length };
}

export async function chapterOf(snapshot: BookSnapshot, number: number): Promise<Chapter> {
  const { graph, details } = snapshot;
  const parts = ((await partsOf(snapshot)).get(number) ?? [])
    .filter(({ character }) => graph.isMet(character, number))
    .map((part) => ({ ...part, degree: graph.degree(part.character, number) }))
    .sort((a, b) => b.mentions - a.mentions || b.degree - a.degree);
  const shown = parts.slice(0, MOST_PEOPLE);
  const members = await snapshot.characters(shown.map(({ character }) => character));
  return {
    number,
    title: (Array.isArray(details.chapters) && details.chapters[number - 1]) || undefined,
    people: shown.flatMap((part, index) =>
      members[index] ? toChapterEntry(members[index], part, snapshot, number) : [],
    ),
    morePeople: parts.length - shown.length,
    ...(await tieChanges(snapshot, number)),
  };
}

/** The chapter that a URL names, if the book has it. Each chapter has one URL only, so "07" is none. */
export function parseChapter(segment: string, chapters: number): number | undefined {
  return /^[1-9]\d*$/.test(segment) && Number(segment) <= chapters ? Number(segment) : undefined;
}
