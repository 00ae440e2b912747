import { isBackMatter, isContents, isFrontMatter } from './matter';
import { countLetters, type Cut, type Novel } from './novel';

/** Why text is in no chapter, in words that can follow "left out: ". */
export const REASONS = {
  marked: 'text that the file marks as no part of the story',
  boilerplate: "Project Gutenberg's header and licence",
  contents: 'contents pages',
  front: 'prefaces and other front matter',
  back: 'notes and other back matter',
  unheaded: 'text under no chapter heading',
} as const;
export type Reason = keyof typeof REASONS;

/** What became of each letter of a novel's file: `used` and all of `leftOut` add up to `letters`. */
export interface TextAccount {
  letters: number;
  /** Those in a chapter. */
  used: number;
  /** One entry for each reason that applies, the largest first. */
  leftOut: { reason: Reason; letters: number }[];
  /** Set if much that may be story was left out. It is a whole sentence for the owner, who must decide. */
  question?: string;
}

/** Lines in a row that are left out for one reason. */
interface Stretch {
  reason: Reason;
  lines: string[];
  letters: number;
}

/** Leaving out this share of what may be story is a question. A title page is too short to be one in any book. */
const MUCH = { share: 0.1, letters: 1000 };
const HEADED: [Reason, (line: string) => boolean][] = [
  ['contents', isContents],
  ['front', isFrontMatter],
  ['back', isBackMatter],
];

/** `lines` are the novel's own, with the boilerplate emptied. Without `cuts`, all of them count as used. */
export function accountFor(novel: Novel, lines: readonly string[], cuts: readonly Cut[]): TextAccount {
  const story = cuts.length > 0 ? cuts.flatMap((cut) => cut.lines.map((line) => lines[line] ?? '')) : lines;
  const stretches = cuts.length > 0 ? findStretches(lines, cuts) : [];
  const { markedLetters: marked = 0 } = novel;
  const totals = new Map<Reason, number>([
    ['marked', marked],
    ['boilerplate', lettersIn(novel.lines.filter((text, line) => text !== lines[line]))],
  ]);
  for (const { reason, letters } of stretches) totals.set(reason, (totals.get(reason) ?? 0) + letters);
  const account = {
    letters: lettersIn(novel.lines) + marked,
    used: lettersIn(story),
    leftOut: [...totals]
      .map(([reason, letters]) => ({ reason, letters }))
      .filter(({ letters }) => letters > 0)
      .sort((a, b) => b.letters - a.letters),
  };
  const question = askAbout(stretches, story, account);
  return question ? { ...account, question } : account;
}

const lettersIn = (lines: readonly string[]): number => lines.reduce((sum, line) => sum + countLetters(line), 0);

/** A heading such as "Preface" gives the reason for all that follows it, up to the next such heading or chapter. */
function findStretches(lines: readonly string[], cuts: readonly Cut[]): Stretch[] {
  const isUsed = new Uint8Array(lines.length);
  for (const cut of cuts) for (const line of cut.lines) isUsed[line] = 1;
  const stretches: Stretch[] = [];
  let current: Stretch | undefined;
  lines.forEach((text, line) => {
    if (isUsed[line]) current = undefined;
    if (isUsed[line] || text === '') return;
    const [headed] = HEADED.find(([, test]) => test(text)) ?? [];
    if (headed || !current) stretches.push((current = { reason: headed ?? 'unheaded', lines: [], letters: 0 }));
    current.lines.push(text);
    current.letters += countLetters(text);
  });
  return stretches;
}

/** How often speech opens a line or follows a colon. A story has much of it, where a preface or a note has little. */
function speechIn(lines: readonly string[]): number {
  const spoken = lines.filter((line) => /^["“‘'「«—–]|^--|：[“「"]/.test(line));
  return spoken.length / lines.reduce((sum, line) => sum + line.length, 1);
}

function askAbout(
  stretches: readonly Stretch[],
  story: readonly string[],
  { letters, used }: TextAccount,
): string | undefined {
  const usual = speechIn(story);
  const doubtful = stretches
    .filter(({ reason, lines, letters }) => reason === 'unheaded' || letters > used * 2 || speechIn(lines) > usual / 2)
    .sort((a, b) => b.letters - a.letters);
  const lost = doubtful.reduce((sum, stretch) => sum + stretch.letters, 0);
  if (lost < Math.max(MUCH.letters, (used + lost) * MUCH.share)) return undefined;
  const opening = [...(doubtful[0]?.lines[0] ?? '')].slice(0, 40).join('');
  return (
    `${Math.round((lost / letters) * 100)}% of the text may be story, but is in no chapter and was left out. ` +
    `The longest such part begins "${opening}". Is it story? If so, give it chapter headings like the others.`
  );
}
