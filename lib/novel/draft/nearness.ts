import { countUses, positionsOf, type Person } from './person';
import { countUpTo, type Story } from './story';

type Named = Pick<Person, 'names'>;

/** How far `position` is from the nearest of some ascending positions. */
export function distanceTo(positions: readonly number[], position: number): number {
  const next = countUpTo(positions, position);
  return Math.min(position - (positions[next - 1] ?? -Infinity), (positions[next] ?? Infinity) - position);
}

/** The share of `some` that have one of `others` within reach. */
export function shareNear(some: readonly number[], others: readonly number[], reach: number): number {
  return some.filter((position) => distanceTo(others, position) <= reach).length / some.length;
}

/** Each use of a name votes for the candidate who is named nearest to it. Gives the winner's share of the votes. */
export function nearestOf<Candidate extends Named>(
  named: Named,
  candidates: readonly Candidate[],
): { winner?: Candidate; share: number } {
  if (candidates.length < 2) return { winner: candidates[0], share: candidates.length };
  const positions = candidates.map(positionsOf);
  const votes = candidates.map(() => 0);
  const own = positionsOf(named);
  for (const position of own) {
    const distances = positions.map((theirs) => distanceTo(theirs, position));
    const nearest = distances.indexOf(Math.min(...distances));
    votes[nearest] = (votes[nearest] ?? 0) + 1;
  }
  const most = Math.max(...votes);
  return { winner: candidates[votes.indexOf(most)], share: most / own.length };
}

/** Whether the rarer of two names mostly comes in the same scenes as the other. */
export function goTogether(one: Named, other: Named): boolean {
  const [fewer = [], more = []] = [positionsOf(one), positionsOf(other)].sort((a, b) => a.length - b.length);
  return more.length < 5 || shareNear(fewer, more, 6000) >= 0.3;
}

/** Whether one who is seldom named comes when the other is well known, and never in a scene with them. */
export function comesLaterElsewhere(story: Story, newcomer: Named, known: Named): boolean {
  const [own, theirs] = [positionsOf(newcomer), positionsOf(known)];
  if (own.length > 5 || countUpTo(theirs, own[0] ?? 0) < 5) return false;
  return own.every((position) => {
    const next = countUpTo(theirs, position);
    return !theirs
      .slice(next - 1, next + 1)
      .some((near) => Math.abs(near - position) < 6000 && story.chapterAt(near) === story.chapterAt(position));
  });
}

/** A sentence seldom calls one person by two names, so two that share one sentence in `often` are two people. */
export function areApart(story: Story, one: Named, other: Named, often = 12): boolean {
  return sharedSentences(story, one, other) > 1 + Math.min(countUses(one), countUses(other)) / often;
}

/** How many sentences name both, in one voice. */
function sharedSentences(story: Story, one: Named, other: Named): number {
  const theirs = positionsOf(other);
  return positionsOf(one).filter((position) => {
    const { start, end } = story.sentenceAt(position);
    return theirs
      .slice(countUpTo(theirs, start - 1), countUpTo(theirs, end - 1))
      .some((near) => Math.abs(near - position) < 120 && story.isSpoken(near) === story.isSpoken(position));
  }).length;
}

/** How often the narration, and not a speaker, uses these names. */
export function countNarrated(story: Story, { names }: Named): number {
  return names.reduce((sum, { uses }) => sum + uses.filter(({ start }) => !story.isSpoken(start)).length, 0);
}
