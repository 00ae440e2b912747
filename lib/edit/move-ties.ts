import type { Relation } from '@/lib/book/book';
import { addWeights, weighed } from '@/lib/book/weights';
import { freeKey, type Edit } from './draft';
import { addRelation, inTurn, relationsOf, removeRelation, setRelation } from './edits';

/** A drafted tie is a count of meetings, which joins the pair's own count or leaves it. A label comes or goes whole. */
const shift =
  (tie: Relation, sign: 1 | -1): Edit =>
  (draft) => {
    const [key, relation] =
      relationsOf(draft, tie.source).find(
        ([, each]) =>
          tie.source !== tie.target &&
          [each.source, each.target].includes(tie.target) &&
          (tie.weights ? each.weights !== undefined : each.label === tie.label),
      ) ?? [];
    if (key === undefined) return sign > 0 ? addRelation(freeKey(draft.relations, tie), tie)(draft) : draft;
    if (!tie.weights) return sign > 0 ? draft : removeRelation(key)(draft);
    const weights = addWeights(relation?.weights ?? [], tie.weights, sign);
    // Words that the owner has put on the tie stay, and keep their date.
    if (relation?.label ?? relation?.note)
      return weights.length > 0 ? setRelation(key, { ...weighed(weights), from: relation.from })(draft) : draft;
    return (weights.length > 0 ? setRelation(key, weighed(weights)) : removeRelation(key))(draft);
  };

export const giveTies = (ties: readonly Relation[]): Edit => inTurn(...ties.map((tie) => shift(tie, 1)));

export const takeTies = (ties: readonly Relation[]): Edit => inTurn(...ties.map((tie) => shift(tie, -1)));
