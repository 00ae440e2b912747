import type { Relation } from '@/lib/book/book';
import { namesOf, nextOrder, type Draft, type Edit } from './draft';
import {
  addCharacter,
  inTurn,
  newCharacterId,
  relationsOf,
  removeCharacters,
  removeRelation,
  setCharacter,
} from './edits';
import { successorsIn } from './match';
import { mergeCharacters, splitAlias } from './merge';
import { giveTies, takeTies } from './move-ties';
import type { Asked, Question } from './question';
import { withRows } from './rows';

/** What each answer does to the draft, and the character whom the question is about. */
interface Outcomes {
  subject?: string;
  yes?: Edit;
  no?: Edit;
}

/** "Addie is not Ada": whichever kind of name it was, it becomes a character of its own. */
const disown =
  (id: string, name: string, newId: string): Edit =>
  (draft) => {
    const character = draft.characters.get(id);
    if (!character) return draft;
    const { aliases, changes } = character;
    const from = [
      ...aliases.filter(({ text }) => text === name),
      ...(changes ?? []).filter((change) => change.name === name),
    ][0]?.from;
    const without = <Named extends { shortName?: string }>(named: Named): Named =>
      named.shortName === name ? { ...named, shortName: undefined } : named;
    const kept = changes?.map((change) =>
      without(change.name === name ? { ...change, name: undefined, shortName: undefined } : change),
    );
    const successor = character.name === name ? kept?.find((change) => change.name) : undefined;
    return inTurn(
      setCharacter(id, {
        shortName: without(character).shortName,
        // The character was met under the name that is not theirs, so they are now met under their next.
        ...(successor && { name: successor.name, shortName: successor.shortName, from: successor.from }),
        changes: kept,
        aliases: [...aliases.filter(({ text }) => text !== name), { text: name, from: from ?? character.from }],
      }),
      splitAlias(id, name, newId),
    )(draft);
  };

type IdOf = (id: string) => string | undefined;

/** The ties that hang on a question, between the ids that their people have now. `holder` stands for its subject. */
function tiesOf(question: Question, idOf: IdOf, holder?: string): Relation[] {
  if (!('ties' in question)) return [];
  const endOf = (id: string): string => (id === question.character.id ? holder : undefined) ?? idOf(id) ?? '';
  return (question.ties ?? []).map((tie) => ({ ...tie, source: endOf(tie.source), target: endOf(tie.target) }));
}

/** The names become one character of their own, who takes the ties that they made. */
const splitOff =
  (id: string, question: Extract<Question, { kind: 'alias' }>, idOf: IdOf): Edit =>
  (draft) => {
    const newId = newCharacterId(draft, question.alias);
    const follow =
      (name: string): Edit =>
      (next) => {
        const [character, otherId] = [next.characters.get(id), newCharacterId(next, name)];
        if (!character || !namesOf(character).includes(name)) return next;
        return inTurn(disown(id, name, otherId), mergeCharacters(newId, otherId))(next);
      };
    return inTurn(
      disown(id, question.alias, newId),
      ...(question.others ?? []).map(follow),
      takeTies(tiesOf(question, idOf)),
      giveTies(tiesOf(question, idOf, newId)),
    )(draft);
  };

/** Merging then keeps the character's names and ties from the reader until that chapter. */
const delay =
  (id: string, chapter = 0): Edit =>
  (draft) =>
    chapter > (draft.characters.get(id)?.from ?? 1) ? setCharacter(id, { from: chapter })(draft) : draft;

/** A story has one narrator, so naming them answers for the others too. */
const settleNarrator =
  (question: Question, idOf: IdOf): Edit =>
  (draft) => {
    const rivals = [...draft.questions].filter(([, each]) => each.kind === 'narrator' && each !== question);
    return withRows(
      takeTies(rivals.flatMap(([, each]) => (each.kind === 'narrator' && each.isAssumed ? tiesOf(each, idOf) : [])))(
        draft,
      ),
      rivals.map(([key]) => ({ part: 'questions', key })),
    );
  };

/** Undefined where an earlier answer or an edit has settled it. */
function outcomesOf(draft: Draft, question: Question, idOf: IdOf): Outcomes | undefined {
  if (question.kind === 'label') {
    const [source, target] = [idOf(question.source.id), idOf(question.target.id)];
    const [key] =
      relationsOf(draft, source ?? '').find(
        ([, each]) => each.source === source && each.target === target && each.label === question.label,
      ) ?? [];
    return key === undefined ? undefined : { subject: target, no: removeRelation(key) };
  }
  const subject = idOf(question.character.id);
  if (question.kind === 'missing') {
    const { id } = question.character;
    return subject
      ? undefined
      : { yes: inTurn(addCharacter(id, question.character), giveTies(tiesOf(question, idOf, id))) };
  }
  const character = draft.characters.get(subject ?? '');
  if (!subject || !character) return undefined;
  switch (question.kind) {
    case 'person':
      return subject === question.character.id ? { subject, no: removeCharacters([subject]) } : undefined;
    case 'alias':
      return namesOf(character).includes(question.alias)
        ? { subject, no: splitOff(subject, question, idOf) }
        : undefined;
    case 'narrator': {
      const [ties, settle] = [tiesOf(question, idOf), settleNarrator(question, idOf)];
      return question.isAssumed
        ? { subject, yes: settle, no: takeTies(ties) }
        : { subject, yes: inTurn(settle, giveTies(ties)) };
    }
    case 'newAlias': {
      const aliases = [...character.aliases, { text: question.alias, from: question.from }];
      return namesOf(character).includes(question.alias)
        ? undefined
        : { subject, yes: setCharacter(subject, { aliases }) };
    }
    case 'same': {
      const other = idOf(question.other.id);
      if (!other || other === subject) return undefined;
      return { subject: other, yes: inTurn(delay(subject, question.marriedFrom), mergeCharacters(other, subject)) };
    }
  }
}

export interface OpenQuestion extends Outcomes {
  key: string;
  question: Question;
}

/** In the order in which to ask them. */
export function openQuestions(draft: Draft): OpenQuestion[] {
  if (draft.questions.size === 0) return [];
  const idOf = successorsIn(draft.characters.values());
  return [...draft.questions]
    .sort(([, a], [, b]) => a.order - b.order)
    .flatMap(([key, question]) => {
      const outcomes = outcomesOf(draft, question, idOf);
      return outcomes ? [{ key, question, ...outcomes }] : [];
    });
}

/** The question goes, and its sentence with it. `later` puts it last instead. */
export const answer =
  (key: string, reply: 'yes' | 'no' | 'later'): Edit =>
  (draft) => {
    const open = openQuestions(draft).find((each) => each.key === key);
    if (!open) return draft;
    if (reply === 'later')
      return withRows(draft, [
        { part: 'questions', key, record: { ...open.question, order: nextOrder(draft.questions) } },
      ]);
    return withRows(open[reply]?.(draft) ?? draft, [{ part: 'questions', key }]);
  };

/** In place of any earlier ones. */
export const setQuestions =
  (questions: readonly Asked[]): Edit =>
  (draft) => ({
    ...draft,
    questions: new Map(questions.map((question, order) => [`${order}`, { ...question, order }])),
  });
