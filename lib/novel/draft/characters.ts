import type { Change, Character } from '@/lib/book/book';
import { toId } from '@/lib/book/ids';
import type { Naming } from './naming';
import { positionsOf, type Person } from './person';
import type { Story } from './story';

/** Makes ids of first names. The second to claim one gets a number, so that an id tells nothing of who comes later. */
export function idMaker(used: Iterable<string> = []): (name: string) => string {
  const taken = new Set(used);
  return (name) => {
    let id = toId(name);
    for (let count = 2; taken.has(id); count++) id = `${toId(name)}-${count}`;
    taken.add(id);
    return id;
  };
}

/** A person as they are when they arrive. All that the novel adds later is dated. */
export function toCharacter(
  story: Story,
  person: Person,
  id: string,
  namings: readonly Naming[],
  groups: readonly { from: number; group: string }[] = [],
): Character {
  const mentions = story.chapterStarts.map(() => 0);
  for (const position of positionsOf(person)) {
    const at = story.chapterAt(position) - 1;
    mentions[at] = (mentions[at] ?? 0) + 1;
  }
  const changes = new Map<number, Change>();
  for (const change of [...namings, ...groups]) changes.set(change.from, { ...changes.get(change.from), ...change });
  const [{ from, name = '', shortName, group } = { from: 1 }, ...later] = [...changes.values()].sort(
    (a, b) => a.from - b.from,
  );
  const aliases = person.names
    .map(({ text, uses }) => ({ text, from: story.chapterAt(uses[0]?.start ?? 0) }))
    // A name that heads the page from its first use is in `changes`, and becomes an alias by itself.
    .filter((alias) => !namings.some((naming) => naming.name === alias.text && naming.from === alias.from))
    .sort((a, b) => a.from - b.from || (a.text < b.text ? -1 : 1));
  return {
    id,
    name,
    ...(shortName !== name && { shortName }),
    ...(group && { group }),
    from,
    aliases,
    description: [],
    ...(later.length > 0 && { changes: later }),
    formerIds: [],
    mentions,
  };
}
