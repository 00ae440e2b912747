import { quoted } from '@/lib/book/phrases';
import type { BookSnapshot, CastMember } from './snapshot';
import { groupColor, toFace, type Face } from './face';
import { CAST_PER_PAGE } from './paging';
import { isKnown, type Upto } from './visibility';

/** A character in a list. */
export interface CastEntry extends Face {
  /** The first passage of the description, in quotation marks if it is the novel's own words. */
  summary?: string;
  /** The alias by which a search found them. */
  alias?: string;
  /** The role by which a search found them. */
  role?: string;
  /** The words of a later passage by which a search found them. */
  excerpt?: string;
  /** Found by name before the reader has met them, so nothing is said of them. */
  isLater?: true;
}

export interface Section {
  /** Absent for those who belong to no group. */
  group?: { name: string; color: string };
  entries: CastEntry[];
}

export function toEntry(member: CastMember, snapshot: BookSnapshot, upto: Upto): CastEntry {
  const first = member.description.find(({ from }) => isKnown(from, upto));
  return { ...toFace(member, snapshot, upto), summary: first?.quote ? quoted(first.text) : first?.text };
}

export async function entriesOf(
  snapshot: BookSnapshot,
  positions: readonly number[],
  upto: Upto,
): Promise<CastEntry[]> {
  return (await snapshot.characters(positions)).map((member) => toEntry(member, snapshot, upto));
}

/** One page of everyone met: groups in the book's order, the best connected of each first. */
export async function castListOf(snapshot: BookSnapshot, page: number, upto: Upto): Promise<Section[]> {
  const { graph, details } = snapshot;
  const groupOf = (character: number): number => {
    const group = graph.groupOf(character, upto);
    return group < 0 ? details.groups.length : group;
  };
  const positions = graph
    .cast(upto)
    .toSorted((a, b) => groupOf(a) - groupOf(b))
    .slice((page - 1) * CAST_PER_PAGE, page * CAST_PER_PAGE);

  const sections = new Map<number, Section>();
  for (const [index, entry] of (await entriesOf(snapshot, positions, upto)).entries()) {
    const position = groupOf(positions[index] ?? -1);
    const name = details.groups[position]?.name;
    const group = name ? { name, color: groupColor(details.groups, position) } : undefined;
    const section = sections.get(position) ?? { group, entries: [] };
    section.entries.push(entry);
    sections.set(position, section);
  }
  return [...sections.values()];
}
