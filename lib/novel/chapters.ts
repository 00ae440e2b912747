import { withoutBoilerplate } from './matter';
import type { Chapter, Novel } from './novel';
import { chooseSequence, cutAtOpenings } from './numbered-chapters';
import type { Opening } from './sequence';
import { cutAtLandmarks } from './unnumbered-chapters';

/** The chapters in reading order, counted straight through; none if the novel shows no sign of any. */
export function findChapters(novel: Novel): { chapters: Chapter[]; warnings: string[] } {
  const lines = withoutBoilerplate(novel.lines);
  const sequence = chooseSequence({ ...novel, lines });
  if (sequence) return { chapters: cutAtOpenings(lines, sequence), warnings: gapsIn(sequence.openings) };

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
