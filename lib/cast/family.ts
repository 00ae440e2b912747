import { inBatches, oncePerBook } from './derived';
import { converseOf, kinOf, type Kin } from './kin';
import type { KinRole, Sex, Variety } from './kin-terms';
import type { BookSnapshot } from './snapshot';
import { isKnown, type Upto } from './visibility';

/** What `other` is to a character. */
export interface Relative {
  other: number;
  role: KinRole;
  variety?: Variety;
}

/** One relation's word on a relative. */
interface Claim extends Relative {
  isElder?: boolean;
  ownSex?: Sex;
  from: number;
  until?: number;
}

/** Each character's claims. The records are read once, since only they hold the labels. */
const claimsOf = oncePerBook(async (snapshot): Promise<Map<number, Claim[]>> => {
  const { source, target, from } = snapshot.graph.skeleton.relations;
  const claims = new Map<number, Claim[]>();
  const add = (character: number, claim: Claim): unknown =>
    claims.get(character)?.push(claim) ?? claims.set(character, [claim]);
  const meanings = new Map<string, Kin | undefined>();
  for await (const batch of inBatches([...from.keys()], (some) => snapshot.relations(some))) {
    for (const [position, relation] of batch) {
      const key = JSON.stringify([relation.label, relation.inverse, relation.form, relation.kind, relation.kin]);
      if (!meanings.has(key)) meanings.set(key, kinOf(relation));
      const kin = meanings.get(key);
      if (!kin) continue;
      const [one, other] = [source[position] ?? -1, target[position] ?? -1];
      const { role, variety, isSourceElder: isElder } = kin;
      const both = { variety, from: from[position] ?? 0, until: relation.until };
      add(other, { ...both, other: one, role, isElder, ownSex: kin.targetSex });
      const isYounger = isElder === undefined ? undefined : !isElder;
      add(one, { ...both, other, role: converseOf(role), isElder: isYounger, ownSex: kin.sourceSex });
    }
  }
  return claims;
});

/** The value on which all that have one agree. */
function agreed<Value>(values: readonly (Value | undefined)[]): Value | undefined {
  const stated = new Set(values.filter((value) => value !== undefined));
  return stated.size === 1 ? [...stated][0] : undefined;
}

/** Lowest first. A concubine may become a wife, whereas a "mother" who is also called a stepmother is the latter. */
function precedence({ role, variety }: Relative): number {
  if (role !== 'partner') return variety ? 0 : 1;
  return variety === 'former' ? 2 : variety ? 1 : 0;
}

/** Who is whose parent, child, partner and sibling, as far as the reader knows. */
export class Family {
  private readonly known = new Map<number, Relative[]>();
  private readonly sexes = new Map<number, Sex | undefined>();

  constructor(
    private readonly claims: ReadonlyMap<number, readonly Claim[]>,
    private readonly upto: Upto,
    private readonly chapters: number,
  ) {}

  /** In the book's order of characters. */
  relatives(character: number, role?: KinRole): Relative[] {
    const all = this.known.get(character) ?? this.settle(character);
    this.known.set(character, all);
    return all.filter((relative) => (role ? relative.role === role : relative.role !== 'cousin'));
  }

  birthParents(character: number): number[] {
    return this.relatives(character, 'parent').flatMap(({ other, variety }) => (variety ? [] : other));
  }

  /** A book states none, so it is known only from words such as "daughter". */
  sexOf(character: number): Sex | undefined {
    if (!this.sexes.has(character))
      this.sexes.set(character, agreed(this.knownClaims(character).map(({ ownSex }) => ownSex)));
    return this.sexes.get(character);
  }

  isElder(character: number, than: number): boolean | undefined {
    const about = this.claims.get(than)?.filter(({ other, from }) => other === character && isKnown(from, this.upto));
    return about?.length ? agreed(about.map(({ isElder }) => isElder)) : undefined;
  }

  private knownClaims(character: number): Claim[] {
    return this.claims.get(character)?.filter(({ from }) => isKnown(from, this.upto)) ?? [];
  }

  private settle(character: number): Relative[] {
    const byTie = new Map<string, Relative[]>();
    for (const { other, role, variety, until = Infinity } of this.knownClaims(character)) {
      const hasEnded = until < (this.upto ?? this.chapters);
      // A marriage that has ended did take place. A parentage that has ended was a mistake.
      if (hasEnded && role !== 'partner') continue;
      const key = `${role} ${other}`;
      byTie.set(key, [...(byTie.get(key) ?? []), { other, role, variety: hasEnded ? 'former' : variety }]);
    }
    // Two people who are each the other's parent are neither.
    return [...byTie.values()]
      .flatMap((claims) => claims.toSorted((a, b) => precedence(a) - precedence(b)).slice(0, 1))
      .filter(({ other, role }) => role === converseOf(role) || !byTie.has(`${converseOf(role)} ${other}`))
      .sort((a, b) => a.other - b.other);
  }
}

export async function familyAt(snapshot: BookSnapshot, upto: Upto): Promise<Family> {
  return new Family(await claimsOf(snapshot), upto, snapshot.graph.skeleton.chapters);
}
