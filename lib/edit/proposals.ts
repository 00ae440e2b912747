import { inStoryOrder } from '@/lib/book/book';
import type { Proposal } from '@/lib/novel/evidence/evidence';
import { freeKey, type Draft, type DraftRelation, type Edit } from './draft';
import { addRelation, inTurn, relationsOf, setCharacter, setDetails, setRelation } from './edits';
import { changeEvidence, subjectsIn, type Subject } from './evidence';
import { answer } from './review';
import { suggestFor } from './suggest';

/** What a language model has made of a draft. */
export interface Findings {
  /** Its answers to the review's questions, in order. */
  verdicts: { key: string; reply: 'yes' | 'no' }[];
  /** By the key of their evidence. */
  proposals: Record<string, Proposal[]>;
}

/** The labelled relations between two characters, earliest first. */
export const labelsBetween = (
  draft: Pick<Draft, 'relations'>,
  [one = '', other]: string[],
): [string, DraftRelation][] =>
  relationsOf(draft, one)
    .filter(
      ([, { source, target, label, inverse }]) =>
        (source === other || target === other) && (label ?? inverse) !== undefined,
    )
    .sort(([, a], [, b]) => (a.from ?? 0) - (b.from ?? 0));

/** The model's proposals replace those of the rules and its own earlier ones, and never what the author has typed. */
export const takeFindings = ({ verdicts, proposals }: Findings): Edit =>
  inTurn(
    ...verdicts.map(({ key, reply }) => answer(key, reply)),
    ...Object.entries(proposals).map(([key, own]): Edit => (draft) => {
      const typed = draft.evidence.get(key)?.proposals.filter(({ by }) => !by) ?? [];
      return changeEvidence(key, { proposals: [...typed, ...own] })(draft);
    }),
  );

const CREDITS = {
  en: 'A language model wrote descriptions and labels from passages of the novel.',
  zh: '人物介绍和关系说明由语言模型根据小说原文片段撰写。',
};

const creditModel: Edit = (draft) => {
  const { credit = '', language } = draft.details;
  const [sentence, space] = /^zh\b/i.test(language) ? [CREDITS.zh, ''] : [CREDITS.en, ' '];
  return credit.includes(sentence) ? draft : setDetails({ credit: `${credit}${space}${sentence}`.trim() })(draft);
};

/** A page leads with the first passage, so quotations come after the lines. */
const addLine =
  (id: string, { text, from }: Proposal): Edit =>
  (draft) => {
    const { description = [] } = draft.characters.get(id) ?? {};
    if (!text?.trim() || description.some((passage) => passage.text === text)) return draft;
    const lines = inStoryOrder([...description.filter(({ quote }) => !quote), { text, from }]);
    return setCharacter(id, { description: [...lines, ...description.filter(({ quote }) => quote)] })(draft);
  };

const addLabel =
  (about: string[], { text, inverse, from, kind, ends }: Proposal): Edit =>
  (draft) => {
    const [source = '', target = ''] = text?.trim() ? about : [...about].reverse();
    const [label, opposite] = [text, inverse].flatMap((words) => words?.trim() || []);
    if (!label) return draft;
    const usual = suggestFor(draft, label, target);
    const relation = { source, target, label, from, inverse: opposite ?? usual.inverse, kind: kind ?? usual.kind };
    const labels = labelsBetween(draft, about);
    const [twin] =
      labels.find(
        ([, old]) => (old.source === source ? old.label : old.inverse) === label && (old.from ?? 1) >= from,
      ) ?? [];
    const ended = labels.filter(([, old]) => ends && !old.until && (old.from ?? 1) < from);
    return inTurn(
      ...ended.map(([key]) => setRelation(key, { until: from - 1 })),
      // The book may have the same label already, from later on.
      twin !== undefined
        ? setRelation(twin, { from })
        : addRelation(freeKey(draft.relations, relation), { ...relation, form: opposite ? undefined : usual.form }),
    )(draft);
  };

/** Makes some or all of what is proposed for a person or a tie part of the book. */
export const accept = ({ key, about, proposals }: Subject, chosen = proposals): Edit =>
  inTurn(
    ...inStoryOrder(chosen).map((each) => (about.length > 1 ? addLabel(about, each) : addLine(about[0] ?? '', each))),
    ...(chosen.some(({ cited, text, inverse }) => cited && (text ?? inverse)) ? [creditModel] : []),
    changeEvidence(key, { proposals: proposals.filter((each) => !chosen.includes(each)) }),
  );

/** For the command, which has no author to ask. */
export const acceptModels: Edit = (draft) =>
  inTurn(
    ...subjectsIn(draft)
      .filter(({ proposals }) => proposals.some(({ by }) => by === 'model'))
      .map((subject) => accept(subject)),
  )(draft);
