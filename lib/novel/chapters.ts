import { some } from '@/lib/book/phrases';
import { accountFor, type TextAccount } from './account';
import { findExtras } from './extras';
import { partRunInHeading } from './headings';
import { withoutBoilerplate } from './matter';
import { lengthOf, median, type Chapter, type Cut, type Landmark, type Novel } from './novel';
import { chooseSequence, cutAtOpenings } from './numbered-chapters';
import { withOtherBooks } from './omnibus';
import type { Opening } from './sequence';
import { cutAtLandmarks } from './unnumbered-chapters';

export interface FoundChapters {
  /** In reading order, counted straight through; none if the novel shows no sign of any. */
  chapters: Chapter[];
  warnings: string[];
  /** Of a novel without chapters, it counts the whole text as used. */
  account: TextAccount;
}

export function findChapters(novel: Novel): FoundChapters {
  const lines = withoutBoilerplate(novel.lines);
  const numbered = cutNumbered({ ...novel, lines });
  if (!numbered && novel.navigation.length === 0) {
    const parted = novel.lines.flatMap(partRunInHeading);
    const found = parted.length > lines.length + 1 && findChapters({ ...novel, lines: parted, outlines: [] });
    if (found && found.chapters.length > 1) return found;
  }
  const { cuts, warnings } = numbered ?? cutUnnumbered({ ...novel, lines });
  const chapters = cuts.map(({ title, lines: own }) => ({ title, text: own.map((line) => lines[line]).join('\n') }));
  const account = accountFor(novel, lines, cuts);
  return { chapters, account, warnings: [...warnings, ...noteOnLongest(chapters, lengthOf(lines))] };
}

function cutNumbered(novel: Novel): { cuts: Cut[]; warnings: string[] } | undefined {
  const sequence = chooseSequence(novel);
  if (!sequence) return undefined;
  const extras = findExtras(novel, sequence);
  const { cuts, warnings } = withOtherBooks(novel, sequence, cutAtOpenings(novel.lines, sequence, extras));
  return { cuts, warnings: [...gapsIn(sequence.openings), ...noteOn(extras), ...warnings] };
}

function cutUnnumbered({ lines, navigation, outlines }: Novel): { cuts: Cut[]; warnings: string[] } {
  for (const landmarks of [navigation, ...outlines]) {
    const cuts = cutAtLandmarks(lines, landmarks);
    if (cuts.length < 2) continue;
    const first = cuts[0]?.title ? `, beginning with "${cuts[0].title}"` : '';
    return {
      cuts,
      warnings: [`The novel has no numbered headings, so its ${cuts.length} sections count as chapters${first}.`],
    };
  }
  return { cuts: [], warnings: [] };
}

/** Whoever comes late in a chapter that has swallowed others would show from its start. */
function noteOnLongest(chapters: readonly Chapter[], total: number): string[] {
  const usual = median(chapters.map(({ text }) => text.length).filter(Boolean));
  return chapters.flatMap(({ text: { length } }, at) =>
    length > usual * 8 && length * 4 > total
      ? [
          `Chapter ${at + 1} is ${Math.round(length / usual)} times as long as most. If it holds several, give each a heading like the others'.`,
        ]
      : [],
  );
}

function noteOn(extras: readonly Landmark[]): string[] {
  const titles = some(
    extras.map(({ label }) => `"${label}"`),
    5,
  );
  return extras.length > 0
    ? [
        `These sections have no number, so each counts for the next chapter or, at the end, as a chapter of its own: ${titles}.`,
      ]
    : [];
}

function gapsIn(openings: Opening[]): string[] {
  return openings.flatMap(({ number, missing }, at) => {
    const before = openings[at - 1]?.number ?? 0;
    if (missing > 0) {
      return [`No heading was found for chapter ${number - missing}, so the text around it is dated a little late.`];
    }
    return number > before + 1
      ? [`The novel's headings skip to chapter ${number}; they are counted as they come.`]
      : [];
  });
}
