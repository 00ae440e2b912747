import { some } from '@/lib/book/phrases';
import { findExtras } from './extras';
import { partRunInHeading } from './headings';
import { withoutBoilerplate } from './matter';
import type { Chapter, Landmark, Novel } from './novel';
import { chooseSequence, cutAtOpenings } from './numbered-chapters';
import type { Opening } from './sequence';
import { cutAtLandmarks } from './unnumbered-chapters';

/** The chapters in reading order, counted straight through; none if the novel shows no sign of any. */
export function findChapters(novel: Novel): { chapters: Chapter[]; warnings: string[] } {
  const lines = withoutBoilerplate(novel.lines);
  const sequence = chooseSequence({ ...novel, lines });
  if (sequence) {
    const extras = findExtras({ ...novel, lines }, sequence);
    return {
      chapters: cutAtOpenings(lines, sequence, extras),
      warnings: [...gapsIn(sequence.openings), ...noteOn(extras)],
    };
  }

  const parted = lines.flatMap(partRunInHeading);
  if (parted.length > lines.length + 1 && novel.navigation.length === 0) {
    const found = findChapters({ lines: parted, navigation: [], outlines: [] });
    if (found.chapters.length > 1) return found;
  }

  for (const landmarks of [novel.navigation, ...novel.outlines]) {
    const chapters = cutAtLandmarks(lines, landmarks);
    if (chapters.length < 2) continue;
    const first = chapters[0]?.title ? `, beginning with "${chapters[0].title}"` : '';
    return {
      chapters,
      warnings: [`The novel has no numbered headings, so its ${chapters.length} sections count as chapters${first}.`],
    };
  }
  return { chapters: [], warnings: [] };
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
