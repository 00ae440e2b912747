import type { Family } from './family';

export const MOST_IN_A_TREE = 48;
const MOST_IN_A_ROW = 24;
/** How many generations are shown above the centre, and how many below. */
const REACH = 4;

export interface TreePerson {
  character: number;
  /** 0 for the centre's, -1 for their parents'. */
  generation: number;
  /** How many of their relatives the tree does not join to them. */
  more: number;
}

/** Parents and the children that they have together. Either list may be empty. Numbers are places in `people`. */
export interface Household {
  parents: number[];
  /** The elder first, where the book says. */
  children: number[];
  /** Absent for two parents who are not known to be partners. */
  union?: 'marriage' | 'other';
  /** They are stepchildren or adopted. */
  isByLaw?: boolean;
}

export interface FamilyTree {
  /** The centre first. */
  people: TreePerson[];
  households: Household[];
}

/** How someone was reached, which decides whom they bring along. */
type Branch = 'ancestor' | 'blood' | 'spouse' | 'inLaw' | 'spouseSibling';

interface Visit {
  character: number;
  generation: number;
  branch: Branch;
  distance: number;
}

const isDrawnSibling = ({ variety }: { variety?: string }): boolean => variety !== 'step';

function* stepsFrom(family: Family, { character, generation, branch, distance }: Visit): Generator<Visit> {
  const to = (other: number, down: number, next: Branch, cost: number): Visit => ({
    character: other,
    generation: generation + down,
    branch: next,
    distance: distance + cost,
  });
  const parents = family.relatives(character, 'parent');
  const siblings = family.relatives(character, 'sibling').filter(isDrawnSibling);
  if (branch === 'ancestor') {
    for (const { other, variety } of parents) yield to(other, -1, 'ancestor', variety === 'step' ? 2 : 1);
    for (const { other } of siblings) yield to(other, 0, 'blood', 1.9);
  }
  if (branch === 'spouse') {
    for (const { other } of parents) yield to(other, -1, 'inLaw', 3.5);
    for (const { other } of siblings) yield to(other, 0, 'spouseSibling', 5);
  }
  if (branch !== 'ancestor' && branch !== 'blood') return;
  const both = family.birthParents(character);
  if (branch === 'blood' && both.length === 2) for (const other of both) yield to(other, -1, 'inLaw', 0.05);
  // Only the centre's partners bring their own families: everyone's would cross every line in the tree.
  for (const { other } of family.relatives(character, 'partner'))
    yield distance === 0 ? to(other, 0, 'spouse', 0.3) : to(other, 0, 'inLaw', 0.9);
  // Off the direct line, each further child counts as more distant, so that no one large family fills a row.
  for (const [nth, { other }] of family.relatives(character, 'child').slice(0, MOST_IN_A_ROW).entries())
    yield to(other, 1, 'blood', branch === 'ancestor' ? 0.9 : 1.2 + 0.15 * nth);
}

/** The nearest relatives, each with the generation in which they are first reached. So a cycle ends by itself. */
function nearest(family: Family, centre: number): Map<number, number> {
  const generations = new Map<number, number>();
  const rows = new Map<number, number>();
  const done = new Set<string>();
  const queue: Visit[] = [{ character: centre, generation: 0, branch: 'ancestor', distance: 0 }];
  for (let visit; generations.size < MOST_IN_A_TREE && (visit = queue.shift());) {
    const { character, generation, branch } = visit;
    if (!generations.has(character)) {
      const row = rows.get(generation) ?? 0;
      if (row === MOST_IN_A_ROW || Math.abs(generation) > REACH) continue;
      rows.set(generation, row + 1);
      generations.set(character, generation);
    }
    if (generations.get(character) !== generation || done.has(`${branch} ${character}`)) continue;
    done.add(`${branch} ${character}`);
    for (const step of stepsFrom(family, visit)) queue.push(step);
    queue.sort((a, b) => a.distance - b.distance);
  }
  return generations;
}

/** Keeps the given order, except that nobody comes before one known to be older. */
function bySeniority(family: Family, characters: readonly number[]): number[] {
  const waiting = characters.toSorted((a, b) => a - b);
  return characters.flatMap(() => {
    const eldest = waiting.findIndex((one) => !waiting.some((other) => family.isElder(other, one)));
    return waiting.splice(Math.max(0, eldest), 1);
  });
}

/** The family around a character. A tie that does not fit the rows, as when an uncle marries a niece, is not drawn. */
export function familyTreeOf(family: Family, centre: number): FamilyTree {
  const generations = nearest(family, centre);
  const characters = [...generations.keys()];
  const isAt = (character: number, other: number, rows: number): boolean =>
    (generations.get(other) ?? NaN) - (generations.get(character) ?? NaN) === rows;
  const households = new Map<string, Household>();
  const householdOf = (parents: number[], isByLaw = false): Household => {
    const key = `${parents.toSorted((a, b) => a - b)} ${isByLaw}`;
    const household = households.get(key) ?? { parents, children: [], ...(isByLaw && { isByLaw }) };
    households.set(key, household);
    return household;
  };
  const arePartners = (one: number, other: number): boolean =>
    family.relatives(one, 'partner').some((partner) => partner.other === other);

  for (const character of characters) {
    for (const { other, variety } of family.relatives(character, 'partner'))
      if (isAt(character, other, 0)) householdOf([character, other]).union = variety ? 'other' : 'marriage';
    const parents = family.relatives(character, 'parent').filter(({ other }) => isAt(character, other, -1));
    const byBirth = parents.flatMap(({ other, variety }) => (variety ? [] : other));
    // A stepmother who stands beside the father needs no line of her own.
    const byLaw = parents.flatMap(({ other, variety }) =>
      !variety || (variety === 'step' && byBirth.some((parent) => arePartners(parent, other))) ? [] : other,
    );
    for (const some of [byBirth, byLaw]) {
      const [one = -1, other = -1] = some;
      // Two fathers who are not partners are rival claims.
      const areAlike = family.sexOf(one) !== undefined && family.sexOf(one) === family.sexOf(other);
      const isCouple = some.length === 2 && (arePartners(one, other) || (some === byBirth && !areAlike));
      for (const each of isCouple ? [some] : some.map((parent) => [parent]))
        householdOf(each, some === byLaw).children.push(character);
    }
  }

  // Siblings with no parent in common on show are joined above. Being a sibling's sibling makes nobody a sibling.
  const all = [...households.values()];
  const parentsOf = (child: number): number[] =>
    all.flatMap(({ parents, children }) => (children.includes(child) ? parents : []));
  const areJoined = (one: number, other: number): boolean =>
    parentsOf(one).some((parent) => parentsOf(other).includes(parent)) ||
    all.some(({ children }) => children.includes(one) && children.includes(other));
  const siblingsOf = (character: number): number[] =>
    family
      .relatives(character, 'sibling')
      .flatMap((sibling) => (isDrawnSibling(sibling) && isAt(character, sibling.other, 0) ? sibling.other : []));
  for (const character of characters) {
    for (const sibling of siblingsOf(character)) {
      if (areJoined(character, sibling)) continue;
      const children = [character];
      for (const other of [sibling, ...siblingsOf(character)])
        if (children.every((each) => siblingsOf(each).includes(other))) children.push(other);
      all.push({ parents: [], children });
    }
  }

  const rowsTo = { parent: -1, child: 1, partner: 0, sibling: 0, cousin: 0 };
  const placeOf = (character: number): number => characters.indexOf(character);
  return {
    people: [...generations].map(([character, generation]) => {
      const apart = family
        .relatives(character)
        .filter(({ other, role, variety }) => variety !== 'step' && !isAt(character, other, rowsTo[role]));
      return { character, generation, more: new Set(apart.map(({ other }) => other)).size };
    }),
    households: all.map((household) => ({
      ...household,
      parents: household.parents.map(placeOf),
      children: bySeniority(family, household.children).map(placeOf),
    })),
  };
}
