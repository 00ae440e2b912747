import type { Family } from './family';
import type { Sex } from './kin-terms';

/** How one character is kin to another: so many generations up to a common ancestor, and so many down. */
export interface KinChain {
  up: number;
  down: number;
  /** Of everyone on that line, in order. The common ancestor, who may be unknown, is at index `up`. */
  sexes: (Sex | undefined)[];
  /** The line starts at the first character's spouse, or ends at the second's. */
  marriage?: 'start' | 'end';
  /** Of the second character. */
  sex?: Sex;
  /** Whether the line's last person is older than its first. */
  isElder?: boolean;
  /** The same, of the two siblings at whom the line forks. */
  isBranchElder?: boolean;
  /** Those two are known to share one parent only. */
  isHalf?: boolean;
}

/** No language has a plain name for a longer line. */
const GENERATIONS = 4;
const MOST_SPOUSES = 8;

/** Each ancestor, with the line that leads up to them. Someone given three parents has none that can be trusted. */
function ancestry(family: Family, character: number): Map<number, number[]> {
  const lines = new Map([[character, [character]]]);
  for (const [person, line] of lines) {
    const parents = line.length > GENERATIONS ? [] : family.birthParents(person);
    if (parents.length <= 2) for (const parent of parents) if (!lines.has(parent)) lines.set(parent, [...line, parent]);
  }
  return lines;
}

function areHalfSiblings(family: Family, one: number, other: number): boolean {
  const parents = [family.birthParents(one), family.birthParents(other)];
  return (
    family.relatives(one, 'sibling').some((sibling) => sibling.other === other && sibling.variety === 'half') ||
    (parents.every(({ length }) => length === 2) && new Set(parents.flat()).size === 3)
  );
}

function bloodChain(family: Family, from: number, to: number): KinChain | undefined {
  const theirs = ancestry(family, to);
  let best: { line: number[]; up: number } | undefined;
  const consider = (rise: number[], fall: number[] | undefined): void => {
    const line = fall && [...rise, ...fall.toReversed()];
    if (line && line.length < (best?.line.length ?? Infinity)) best = { line, up: rise.length - 1 };
  };
  for (const [ancestor, line] of ancestry(family, from)) {
    consider(line, theirs.get(ancestor)?.slice(0, -1));
    for (const { other, variety = 'half' } of family.relatives(ancestor, 'sibling'))
      if (variety === 'half') consider([...line, -1], theirs.get(other));
  }
  if (!best || from === to) return undefined;
  const { line, up } = best;
  const [own, branch] = [line[up - 1], line[up + 1]];
  const forks = own !== undefined && branch !== undefined;
  return {
    up,
    down: line.length - 1 - up,
    sexes: line.map((person) => family.sexOf(person)),
    sex: family.sexOf(to),
    isElder: family.isElder(to, from),
    isBranchElder: forks ? family.isElder(branch, own) : undefined,
    isHalf: forks && areHalfSiblings(family, own, branch),
  };
}

/** The ways in which `to` is kin to `from`, by birth and through at most one marriage. The closest comes first. */
export function kinChains(family: Family, from: number, to: number): KinChain[] {
  const spousesOf = (character: number): number[] =>
    family
      .relatives(character, 'partner')
      .flatMap(({ other, variety }) => (variety ? [] : other))
      .slice(0, MOST_SPOUSES);
  const through = (marriage: KinChain['marriage'], chain?: KinChain): KinChain[] =>
    chain ? [{ ...chain, marriage, sex: family.sexOf(to) }] : [];
  const length = ({ up, down, marriage }: KinChain): number => up + down + (marriage ? 1.5 : 0);
  return [
    ...through(undefined, bloodChain(family, from, to)),
    ...spousesOf(from).flatMap((spouse) => through('start', bloodChain(family, spouse, to))),
    ...spousesOf(to).flatMap((spouse) => through('end', bloodChain(family, from, spouse))),
  ].sort((a, b) => length(a) - length(b));
}
