import type { Draft } from '@/lib/edit/draft';
import { takeFindings, type Findings } from '@/lib/edit/proposals';
import { askAll, type Asking, type KeptReplies } from './ask';
import { isCited, judgeOf, tidy } from './claims';
import type { Model } from './model';
import { Notes } from './notes';
import { pack, tokensOf, toRequest, type Ask } from './requests';
import type { Estimate, Outcome, Progress } from './run';
import { castAsks } from './settle';
import { DESCRIBE, SETTLE, type Task } from './tasks';

export interface Scope {
  /** The cast and its labels are the owner's, and stay as they are. */
  isOwnCast?: boolean;
}

interface Options extends Scope {
  model: Model;
  kept?: KeptReplies;
  onProgress?: (progress: Progress) => void;
}

const LONGEST = { line: 240, label: 40, quote: 400 };

/** Roughly, since each round's questions depend on the answers of the one before. */
export function estimate(draft: Draft, { isOwnCast = false }: Scope = {}): Estimate {
  const { language } = draft.details;
  const notes = new Notes(draft, isOwnCast);
  const sizes = (task: Task<unknown>, asks: Ask[]): number[] =>
    pack(task, language, asks).map((group) => tokensOf(toRequest(task, language, group)));
  const all = [
    ...sizes(SETTLE, isOwnCast ? [] : castAsks(draft)),
    ...sizes(DESCRIBE, notes.asks('first')),
    ...sizes(DESCRIBE, notes.asks('later')),
  ];
  return { requests: all.length, tokens: Math.ceil(all.reduce((sum, size) => sum + size, 0) / 1000) * 1000 };
}

/**
 * Has a model settle a draft's cast, say who each person and what each tie is when first met, and then what changes.
 * Undefined while replies of one of those three rounds are still to come.
 */
export async function describeDraft(draft: Draft, options: Options): Promise<Outcome | undefined> {
  const { model, kept = new Map(), isOwnCast = false, onProgress } = options;
  const { language } = draft.details;
  const asking = (round: Progress['round']): Asking => ({
    ...{ model, kept, language },
    onProgress: (done, total) => onProgress?.({ round, done, total }),
  });
  const dropped = { uncited: 0, early: 0, malformed: 0 };

  const settled = await askAll(SETTLE, isOwnCast ? [] : castAsks(draft), asking('cast'));
  if (settled.isPending) return undefined;
  let { skipped } = settled;
  const verdicts: Findings['verdicts'] = [];
  for (const { ask, answer, sent } of settled.answered) {
    if (answer.reply !== 'yes' && answer.reply !== 'no') continue;
    if (isCited(answer.quote ?? '', sent)) verdicts.push({ key: ask.key, reply: answer.reply });
    else dropped.uncited++;
  }

  const cast = takeFindings({ verdicts, proposals: {} })(draft);
  const notes = new Notes(cast, isOwnCast);
  const flawIn = judgeOf(cast.characters.values(), language);
  for (const when of ['first', 'later'] as const) {
    const round = await askAll(DESCRIBE, notes.asks(when), asking(when));
    if (round.isPending) return undefined;
    skipped += round.skipped;
    for (const { ask, answer, sent } of round.answered) {
      const { chapter, subject, people, known } = ask;
      const isTie = subject.about.length > 1;
      const [text, inverse] = [tidy(answer.text), isTie ? tidy(answer.inverse) : undefined];
      const claims = [text, inverse].filter((words) => words !== undefined);
      if (claims.length === 0) continue;
      const quote = tidy(answer.quote)?.slice(0, LONGEST.quote) ?? '';
      const context = {
        quote,
        chapter,
        sent,
        told: [...people, known].join(),
        longest: LONGEST[isTie ? 'label' : 'line'],
      };
      const flaw = claims.map((words) => flawIn({ ...context, text: words })).find(Boolean);
      const kind = isTie ? (answer.kind ?? undefined) : undefined;
      if (flaw) dropped[flaw]++;
      else notes.add(ask, { text, inverse, kind, from: chapter, by: 'model', cited: quote }, answer.isChange ?? false);
    }
  }

  const count = (size: number): number =>
    [...notes.proposals].flatMap(([key, own]) => (cast.evidence.get(key)?.about.length === size ? own : [])).length;
  const findings = { verdicts, proposals: Object.fromEntries(notes.proposals) };
  return { findings, lines: count(1), labels: count(2), dropped, skipped };
}
