import { inStoryOrder } from '@/lib/book/book';
import { sentenceOf } from '@/lib/book/sentence';
import type { RelationView } from '@/lib/cast/relation-view';
import { shortNameOf } from '@/lib/cast/face';
import type { Neighbourhood } from '@/lib/cast/neighbourhood';
import type { RingsInput } from '@/lib/layout/rings';
import type { Caption } from '@/lib/layout/spokes';
import type { Messages } from './messages/en';

/** Whether the label alone, next to the neighbour's name, is true. Otherwise it takes an arrow or a sentence. */
export const readsAlone = ({ form, subject }: RelationView): boolean =>
  (form === 'role' || form === 'pair') && subject === 'neighbour';

/** In the list there is room to say who comes first in 父子 or 君臣. */
export const needsSentence = (relation: RelationView): boolean =>
  !readsAlone(relation) || (relation.form === 'pair' && /\p{Script=Han}/u.test(relation.label ?? ''));

/** Keeps right-to-left words from changing places with their neighbours in a sentence, which would reverse the fact. */
const isolate = (text: string): string => (/[\u0590-\u08ff]/.test(text) ? `\u2068${text}\u2069` : text);

/** "Mr Bennet is Jane's father". */
export function sentenceFor(relation: RelationView, neighbour: string, centre: string, messages: Messages): string {
  if (!relation.label) return messages.connected(centre, neighbour);
  const [subject, object] =
    relation.subject === 'neighbour' && !relation.isCentreFirst ? [neighbour, centre] : [centre, neighbour];
  return sentenceOf(
    { subject: isolate(subject), object: isolate(object), label: isolate(relation.label), form: relation.form },
    messages.language,
  );
}

/** What a list says of a relation beside the neighbour's name. Nothing, for one with neither a label nor a kind. */
export function wordsFor(relation: RelationView, neighbour: string, centre: string, messages: Messages): string {
  if (!relation.label) return relation.kind === 'other' ? '' : messages.kinds[relation.kind];
  return needsSentence(relation) ? sentenceFor(relation, neighbour, centre, messages) : relation.label;
}

/** "ch. 3–5". Nothing, for a relation that has always held. */
export const chaptersOf = ({ from, until }: RelationView, messages: Messages): string =>
  until === undefined ? (from ? messages.since(from) : '') : from ? messages.span(from, until) : messages.until(until);

/** A pair's history: the present tie, then in story order the others that say anything. */
export const historyOf = (bonds: readonly RelationView[]): RelationView[] => [
  ...bonds.slice(0, 1),
  ...inStoryOrder(bonds.slice(1).filter(({ label, note, kind }) => label ?? note ?? kind !== 'other')),
];

/** The words on a line. An arrow runs from the one whom they describe. */
export function captionFor(relation: RelationView | undefined, messages: Messages): Caption {
  if (!relation?.label) return {};
  const isRole = relation.form === 'role';
  const current =
    relation.until === undefined ? relation.label : (isRole ? messages.formerRole : messages.formerly)(relation.label);
  if (readsAlone(relation)) return { label: current };
  if (relation.subject === 'neighbour') return { label: current, arrow: 'centre' };
  return { label: isRole ? messages.roleTowards(current) : current, arrow: 'neighbour' };
}

/** A neighbourhood as the words that the layout places. */
export function toRingsInput({ character, neighbours, distant }: Neighbourhood, messages: Messages): RingsInput {
  const names = new Map(neighbours.map((neighbour) => [neighbour.id, shortNameOf(neighbour)]));
  return {
    centre: { id: character.id, name: shortNameOf(character) },
    neighbours: neighbours.map(({ id, bonds }) => ({
      id,
      name: names.get(id) ?? '',
      ...captionFor(bonds[0], messages),
    })),
    distant: distant.map((face) => ({
      id: face.id,
      name: shortNameOf(face),
      note: messages.through(names.get(face.via) ?? ''),
    })),
  };
}
