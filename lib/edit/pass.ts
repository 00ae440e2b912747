// The author's pass: one person at a time, with a field for each line and for each label of their closest ties.
import type { Passage } from '@/lib/book/book';
import { bestOf, countIn } from '@/lib/novel/draft/lists';
import type { NovelPassage, Proposal } from '@/lib/novel/evidence/evidence';
import type { Draft, Edit } from './draft';
import { inTurn, relationsOf, setCharacter, setRelation } from './edits';
import { changeEvidence, type Subject } from './evidence';
import { accept, labelsBetween } from './proposals';
import { suggestFor } from './suggest';

/** One field: something that the book says already, or a proposal, or a blank. */
export interface Entry {
  subject: Subject;
  /** Of a tie, the other person. The text is what they are to the one whose turn it is. */
  partner?: string;
  text?: string;
  inverse?: string;
  from?: number;
  /** Absent once it is part of the book. */
  proposal?: Proposal;
  setText(text: string): Edit;
  setChapter(from?: number): Edit;
}

const MOST_TIES = 6;

/** The subject's proposals, then a blank where there is room for one, dated by the first passage after what has been said. */
function proposedEntries(subject: Subject, stated: Entry[], partner?: string): Entry[] {
  const { key, proposals, passages, about } = subject;
  const isTurned = partner !== undefined && partner !== about[0];
  const said = [...stated, ...proposals];
  const latest = Math.max(0, ...said.map(({ from = 1 }) => from));
  const blank = { from: passages.find(({ chapter }) => chapter > latest)?.chapter ?? Math.max(1, latest) };
  const wantsBlank = said.length === 0 || (partner === undefined && Boolean(said.at(-1)?.text));
  const all: Proposal[] = wantsBlank ? [...proposals, blank] : proposals;
  return all.map((proposal, at) => {
    const put = (next: Proposal): Edit =>
      changeEvidence(key, { proposals: [...proposals.slice(0, at), next, ...proposals.slice(at + 1)] });
    const { from, cited, ends } = proposal;
    return {
      ...{ subject, partner, proposal, from },
      text: isTurned ? proposal.inverse : proposal.text,
      inverse: isTurned ? proposal.text : proposal.inverse,
      // The inverse and the kind went with the old words.
      setText: (text) => put({ from, cited, ends, [isTurned ? 'inverse' : 'text']: text || undefined }),
      setChapter: (chapter = 1) => put({ ...proposal, from: chapter }),
    };
  });
}

export function linesOf(draft: Draft, person: Subject): Entry[] {
  const [id = ''] = person.about;
  const { description = [] } = draft.characters.get(id) ?? {};
  const stated = description.flatMap((passage, at): Entry[] => {
    const put = (fields: Partial<Passage>): Edit =>
      setCharacter(id, { description: description.map((each, nth) => (nth === at ? { ...each, ...fields } : each)) });
    const { text, from, quote } = passage;
    return quote
      ? []
      : [
          {
            subject: person,
            text,
            from,
            setText: (next) => put({ text: next }),
            setChapter: (next) => put({ from: next }),
          },
        ];
  });
  return [...stated, ...proposedEntries(person, stated)];
}

function labelsOf(draft: Draft, subject: Subject, id: string, partner: string): Entry[] {
  const stated = labelsBetween(draft, subject.about).map(([key, relation]): Entry => {
    const isOwn = relation.source === partner;
    return {
      ...{ subject, partner, from: relation.from },
      text: isOwn ? relation.label : relation.inverse,
      inverse: isOwn ? relation.inverse : relation.label,
      setText: (text) =>
        setRelation(key, isOwn ? { label: text, ...suggestFor(draft, text, id, relation) } : { inverse: text }),
      setChapter: (from) => setRelation(key, { from }),
    };
  });
  return [...stated, ...proposedEntries(subject, stated, partner)];
}

/** The strongest first. A weaker one is there too if its proposal would otherwise never be seen. */
export function tiesOf(draft: Draft, subjects: readonly Subject[], { about: [id = ''] }: Subject): Entry[] {
  const weights = new Map<string, number>();
  for (const [, { source, target, weight = 1 }] of relationsOf(draft, id))
    countIn(weights, source === id ? target : source, weight);
  const done = new Set(subjects.flatMap(({ about, isDone }) => (isDone ? about : [])));
  return subjects
    .flatMap((subject) =>
      subject.about.includes(id)
        ? subject.about.filter((each) => each !== id).map((partner) => ({ subject, partner }))
        : [],
    )
    .sort((a, b) => (weights.get(b.partner) ?? 0) - (weights.get(a.partner) ?? 0))
    .filter(({ subject, partner }, rank) => rank < MOST_TIES || (done.has(partner) && subject.proposals.length > 0))
    .flatMap(({ subject, partner }) => labelsOf(draft, subject, id, partner));
}

/** The passage that an entry rests on: the one that is cited, or else the best of the last chapter that it may know. */
export function sourceOf({ subject, from = 1, proposal }: Entry): NovelPassage | undefined {
  const known = subject.passages.filter(({ chapter }) => chapter <= from);
  const cited = proposal?.cited;
  return (
    known.find(({ text }) => cited && text.includes(cited)) ??
    bestOf(known, ({ chapter, score }) => chapter * 100 + score)
  );
}

/** Makes one entry part of the book, if it is a proposal that says something. */
export const keep =
  ({ subject, proposal, text, inverse }: Entry): Edit =>
  (draft) =>
    proposal && (text ?? inverse) && draft.evidence.get(subject.key)?.proposals.includes(proposal)
      ? accept(subject, [proposal])(draft)
      : draft;

export const discard = ({ subject, proposal }: Entry): Edit =>
  changeEvidence(subject.key, { proposals: subject.proposals.filter((each) => each !== proposal) });

/** Keeps all that a person's screen shows. */
export const finish = (person: Subject, entries: readonly Entry[]): Edit =>
  inTurn(
    ...[...new Set(entries.map(({ subject }) => subject))].map((subject) => accept(subject)),
    changeEvidence(person.key, { isDone: true }),
  );
