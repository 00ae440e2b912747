import { bestOf } from './lists';
import type { Name, Person } from './person';
import { countUpTo, type Story } from './story';

/** What somebody is called from a chapter on. */
export interface Naming {
  from: number;
  name: string;
  shortName: string;
}

/** A rival must be used this many times as often to take a name's place, so that names do not swap to and fro. */
const LEAD = 1.5;
/** "Dr. Quill" tells more than "Quill", and heads the page unless that is this many times as common. */
const TITLED = 3;

/** The names that a person goes by, each chosen from the chapters up to its own. */
export function nameOverTime(story: Story, person: Person): Naming[] {
  const chapters = new Map(person.names.map((name) => [name, name.uses.map(({ start }) => story.chapterAt(start))]));
  const namings: Naming[] = [];
  let [heading, short]: (Name | undefined)[] = [];
  for (const from of [...new Set([...chapters.values()].flat())].sort((a, b) => a - b)) {
    const countOf = (name: Name): number => countUpTo(chapters.get(name) ?? [], from);
    const useOf = (name: Name, held?: Name): number => countOf(name) * (name === held ? LEAD : 1);
    const known = person.names.filter((name) => countOf(name) > 0);
    const married = known.filter(({ isMarried }) => isMarried);
    heading = bestOf(
      married.length > 0 ? married : known,
      (name) => name.fullness * 1e6 + useOf(name, heading) * (name.surname ? TITLED : 1),
    );
    const current = known.filter((name) => married.length === 0 || name.isMarried || !name.surname);
    short = bestOf(current, (name) => useOf(name, short) / (name.fullness > 2 && name.text.includes(' ') ? 3 : 1));
    const [name = '', last] = [heading?.text, namings.at(-1)];
    const shortName = short && short.text.length <= name.length ? short.text : name;
    if (name !== last?.name || shortName !== last.shortName) namings.push({ from, name, shortName });
  }
  return namings;
}

export function namingAt(namings: readonly Naming[], chapter: number): Naming | undefined {
  return namings.findLast(({ from }) => from <= chapter);
}
