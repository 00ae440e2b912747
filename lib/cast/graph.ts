import type { Skeleton } from './skeleton';
import { isKnown, latestKnown, type Upto } from './visibility';

/** All that the reader knows to join a character to one other. */
export interface Tie {
  other: number;
  weight: number;
  relations: number[];
}

/** Narrows a question to some of the relations, such as those of one kind. */
export type RelationFilter = (relation: number) => boolean;

/** Answers questions about a skeleton at a chapter. Characters and relations are positions in the book. */
export class CastGraph {
  private readonly positions: Map<string, number>;
  private readonly formerPositions: Map<string, number>;
  /** Each character's relations, earliest first, so that a reader's share is a prefix. */
  private readonly relationsOf: number[][];
  /** The chapters in which each character gains a neighbour, in order. */
  private readonly meetings: number[][];
  private readonly groupChanges: Map<number, [from: number, group: number][]>;
  private readonly weightChanges: Map<number, [from: number, weight: number][]>;
  private readonly rankings = new Map<Upto, number[]>();

  constructor(readonly skeleton: Skeleton) {
    const { characters, relations } = skeleton;
    this.positions = new Map(characters.id.map((id, position) => [id, position]));
    this.formerPositions = new Map(skeleton.formerIds);
    this.groupChanges = new Map(characters.groupChanges);
    this.weightChanges = new Map(relations.weightChanges);
    this.relationsOf = characters.id.map(() => []);
    const byChapter = [...relations.from.keys()].sort((a, b) => (relations.from[a] ?? 0) - (relations.from[b] ?? 0));
    for (const relation of byChapter) {
      this.relationsOf[relations.source[relation] ?? -1]?.push(relation);
      this.relationsOf[relations.target[relation] ?? -1]?.push(relation);
    }
    const lastMetBy = new Int32Array(characters.id.length).fill(-1);
    this.meetings = this.relationsOf.map((own, character) => {
      const chapters: number[] = [];
      for (const relation of own) {
        const other = this.otherEnd(relation, character);
        if (lastMetBy[other] !== character) chapters.push(relations.from[relation] ?? 0);
        lastMetBy[other] = character;
      }
      return chapters;
    });
  }

  positionOf(id: string): number | undefined {
    return this.positions.get(id);
  }

  /** The character who used to have this id. */
  successorOf(formerId: string): number | undefined {
    return this.formerPositions.get(formerId);
  }

  idOf(character: number): string {
    return this.skeleton.characters.id[character] ?? '';
  }

  isMet(character: number, upto: Upto): boolean {
    return isKnown(this.skeleton.characters.from[character], upto);
  }

  /** A position among the book's groups, or -1. */
  groupOf(character: number, upto: Upto): number {
    return latestKnown(this.groupChanges.get(character), upto) ?? this.skeleton.characters.group[character] ?? -1;
  }

  weightOf(relation: number, upto: Upto): number {
    const changes = this.weightChanges.size > 0 ? this.weightChanges.get(relation) : undefined;
    return (changes && latestKnown(changes, upto)) ?? this.skeleton.relations.weight[relation] ?? 1;
  }

  /** How many others the character is known to be related to. */
  degree(character: number, upto: Upto, only?: RelationFilter): number {
    if (only) {
      const others = new Set<number>();
      this.forEachRelation(character, upto, (_, other) => others.add(other), only);
      return others.size;
    }
    const meetings = this.meetings[character] ?? [];
    return upto === undefined ? meetings.length : meetings.findLastIndex((from) => isKnown(from, upto)) + 1;
  }

  forEachRelation(
    character: number,
    upto: Upto,
    visit: (relation: number, other: number) => void,
    only?: RelationFilter,
  ): void {
    for (const relation of this.relationsOf[character] ?? []) {
      if (!isKnown(this.skeleton.relations.from[relation], upto)) return;
      if (!only || only(relation)) visit(relation, this.otherEnd(relation, character));
    }
  }

  /** The first `limit` by rank: by weight, then by how connected the other is, then by id. */
  ties(character: number, upto: Upto, limit = Infinity, only?: RelationFilter): Tie[] {
    const weights = new Map<number, number>();
    const weigh = (relation: number, other: number): unknown =>
      weights.set(other, (weights.get(other) ?? 0) + this.weightOf(relation, upto));
    this.forEachRelation(character, upto, weigh, only);
    // A hub has thousands of ties and shows a few: a native sort finds the weight below which none can make it.
    const lightest = weights.size > limit ? (Float64Array.from(weights.values()).sort().at(-limit) ?? 0) : -Infinity;
    const contenders: (Tie & { degree: number })[] = [];
    weights.forEach((weight, other) => {
      if (weight >= lightest) contenders.push({ other, weight, relations: [], degree: this.degree(other, upto) });
    });
    contenders.sort((a, b) => b.weight - a.weight || b.degree - a.degree || this.byId(a.other, b.other));
    const ties = new Map(contenders.slice(0, limit).map((tie) => [tie.other, tie]));
    this.forEachRelation(character, upto, (relation, other) => ties.get(other)?.relations.push(relation), only);
    return [...ties.values()];
  }

  /** Everyone met, best connected first. */
  cast(upto: Upto): readonly number[] {
    const kept = this.rankings.get(upto);
    if (kept) return kept;
    const degrees = this.meetings.map((_, character) => this.degree(character, upto));
    const ranking = [...degrees.keys()]
      .filter((character) => this.isMet(character, upto))
      .sort((a, b) => (degrees[b] ?? 0) - (degrees[a] ?? 0) || this.byId(a, b));
    // A few chapters' worth, so that walking through every `upto` of a long book cannot fill memory.
    if (this.rankings.size >= 8) this.rankings.clear();
    this.rankings.set(upto, ranking);
    return ranking;
  }

  /** The book's own choice once met; until then, whoever is best connected. */
  protagonist(upto: Upto): number | undefined {
    const { protagonist } = this.skeleton;
    return protagonist >= 0 && this.isMet(protagonist, upto) ? protagonist : this.cast(upto)[0];
  }

  private otherEnd(relation: number, character: number): number {
    const { source, target } = this.skeleton.relations;
    return (source[relation] === character ? target[relation] : source[relation]) ?? character;
  }

  private byId(a: number, b: number): number {
    return this.idOf(a) < this.idOf(b) ? -1 : 1;
  }
}
