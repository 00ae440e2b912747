import type { Evidence, Proposal } from '@/lib/novel/evidence/evidence';
import type { Draft, DraftEvidence, Edit } from './draft';
import { successorsIn } from './match';
import { withRows } from './rows';

/** Evidence about people of the draft, by the ids that they have now. */
export type Subject = DraftEvidence & { key: string };

/** In place of any earlier passages. What was proposed, and who is done, stays. */
export const setEvidence =
  (evidence: readonly Evidence[]): Edit =>
  (draft) => ({
    ...draft,
    evidence: new Map(
      evidence.map((each, order) => {
        const key = each.about.join(' ');
        return [key, { ...each, ...draft.evidence.get(key), passages: each.passages, order }];
      }),
    ),
  });

export const changeEvidence =
  (key: string, fields: { proposals?: Proposal[]; isDone?: true }): Edit =>
  (draft) => {
    const old = draft.evidence.get(key);
    return old ? withRows(draft, [{ part: 'evidence', key, record: { ...old, ...fields } }]) : draft;
  };

/** The most important first. Those who have been merged pool their passages, and those who have been removed have none. */
export function subjectsIn(draft: Pick<Draft, 'characters' | 'evidence'>): Subject[] {
  if (draft.evidence.size === 0) return [];
  const idOf = successorsIn(draft.characters.values());
  const subjects = new Map<string, Subject>();
  for (const [key, evidence] of [...draft.evidence].sort(([, a], [, b]) => a.order - b.order)) {
    const about = [...new Set(evidence.about.flatMap((id) => idOf(id) ?? []))];
    if (about.length < evidence.about.length) continue;
    const ids = [...about].sort().join(' ');
    const first = subjects.get(ids) ?? { ...evidence, key, about, passages: [] };
    const more = evidence.passages.filter(({ text }) => !first.passages.some((each) => each.text === text));
    subjects.set(ids, { ...first, passages: [...first.passages, ...more].sort((a, b) => a.first - b.first) });
  }
  return [...subjects.values()];
}
