import type { Form, Kind, Relation } from '@/lib/book/book';
import { formOf } from '@/lib/book/sentence';
import type { Upto } from './visibility';

/** A relation as seen from one of its ends, the centre. */
export interface RelationView {
  kind: Kind;
  label?: string;
  form: Form;
  /** Whom the label describes. `centre` where the book words the relation only from the other side. */
  subject: 'neighbour' | 'centre';
  /** For a pair such as 父子, whose roles stand in the order of its names. */
  isCentreFirst?: true;
  note?: string;
  /** The chapter in which the reader learnt of it. Absent for one known from the start. */
  from?: number;
  /** Present only once the relation has ended. */
  until?: number;
  /** Learnt in the very chapter that the reader has reached. */
  isNew?: true;
  /** Held until the chapter before the one that the reader has reached. */
  justEnded?: true;
}

function toRelationView(relation: Relation, centreId: string, upto: Upto, chapters: number): RelationView {
  const { source, label, inverse, form = 'role', kind = 'other', note, from, until } = relation;
  const [ofNeighbour, ofCentre] = source === centreId ? [inverse, label] : [label, inverse];
  // "killed" with an arrow is plainer than "killed by" with one the other way.
  const isActive = form === 'verb' && ofNeighbour?.endsWith(' by') && ofCentre?.endsWith(' by') === false;
  const isOfCentre = ofCentre !== undefined && (ofNeighbour === undefined || isActive);
  const word = isOfCentre ? ofCentre : ofNeighbour;
  return {
    kind,
    ...(word && { label: word }),
    form: formOf(word, form),
    subject: isOfCentre && form !== 'pair' ? 'centre' : 'neighbour',
    ...(isOfCentre && form === 'pair' && { isCentreFirst: true }),
    ...(note && { note }),
    ...(!!from && { from }),
    ...(until !== undefined && until < (upto ?? chapters) && { until }),
    ...(from === upto && (from ?? 0) > 1 && { isNew: true }),
    ...(until !== undefined && until + 1 === upto && { justEnded: true }),
  };
}

/**
 * A pair's known relations, the one that speaks for the pair first: current before past, then labelled, then heavier,
 * then later.
 */
export function toRelationViews(
  relations: readonly Relation[],
  centreId: string,
  upto: Upto,
  chapters: number,
): RelationView[] {
  return relations
    .map((relation) => {
      const { weight = 1, from = 0 } = relation;
      return { weight, from, view: toRelationView(relation, centreId, upto, chapters) };
    })
    .sort(
      (a, b) =>
        Number(a.view.until !== undefined) - Number(b.view.until !== undefined) ||
        Number(!a.view.label) - Number(!b.view.label) ||
        b.weight - a.weight ||
        b.from - a.from,
    )
    .map(({ view }) => view);
}

/** Whether a relation of the pair begins or ends in the reader's very chapter. */
export const changesHere = (bonds: readonly RelationView[]): boolean =>
  bonds.some(({ isNew, justEnded }) => isNew ?? justEnded);
