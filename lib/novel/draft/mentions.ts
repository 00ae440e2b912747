import type { Person } from './person';
import { countUpTo, type Span } from './story';

export interface Mention extends Span {
  person: Person;
}

/** Who is named where. */
export class Mentions {
  /** In reading order. */
  readonly all: Mention[];
  readonly narrator?: Person;
  private readonly starts: number[];
  private readonly owners: Map<string, Person>;

  constructor(people: readonly Person[]) {
    this.all = people
      .flatMap((person) => person.names.flatMap(({ uses }) => uses.map(({ start, end }) => ({ start, end, person }))))
      .sort((a, b) => a.start - b.start);
    this.narrator = people.find(({ isNarrator }) => isNarrator);
    this.starts = this.all.map(({ start }) => start);
    this.owners = new Map(people.flatMap((person) => person.names.map(({ text }) => [text, person])));
  }

  /** Those that start in the stretch. */
  between(start: number, end: number): Mention[] {
    return this.all.slice(countUpTo(this.starts, start - 1), countUpTo(this.starts, end - 1));
  }

  startingAt(position: number): Mention | undefined {
    return this.between(position, position + 1)[0];
  }

  endingAt(position: number): Mention | undefined {
    const last = this.all[countUpTo(this.starts, position - 1) - 1];
    return last?.end === position ? last : undefined;
  }

  ownerOf(name: string): Person | undefined {
    return this.owners.get(name);
  }
}
