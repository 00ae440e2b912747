import type { Character, Group, Relation } from '@/lib/book/book';
import { toId } from '@/lib/book/ids';
import { nextOrder, type Details, type Draft, type DraftRelation, type Edit } from './draft';
import { withRows, type Row } from './rows';

// Each of these makes an edit. One that names a record which is not there does nothing.

export const inTurn =
  (...edits: Edit[]): Edit =>
  (draft) =>
    edits.reduce((next, edit) => edit(next), draft);

export const setDetails =
  (fields: Partial<Details>): Edit =>
  (draft) => ({ ...draft, details: { ...draft.details, ...fields } });

function freeId(name: string, isTaken: (id: string) => boolean): string {
  const id = toId(name).slice(0, 290);
  for (let nth = 1; ; nth++) {
    const candidate = nth === 1 ? id : toId(`${id}-${nth}`);
    if (!isTaken(candidate)) return candidate;
  }
}

/** Neither anyone's id, nor one whose URL still leads to someone other than `owner`. */
export function newCharacterId({ characters }: Draft, name: string, owner?: string): string {
  const former = new Set([...characters.values()].flatMap(({ id, formerIds }) => (id === owner ? [] : formerIds)));
  return freeId(name, (id) => (id !== owner && characters.has(id)) || former.has(id));
}

export const addCharacter =
  (id: string, fields: Partial<Character> & { name: string }): Edit =>
  (draft) => {
    if (draft.characters.has(id)) return draft;
    const record = {
      aliases: [],
      description: [],
      formerIds: [],
      ...fields,
      id,
      order: nextOrder(draft.characters),
      isAddedHere: true,
    };
    return withRows(draft, [{ part: 'characters', key: id, record }]);
  };

export const setCharacter =
  (id: string, fields: Partial<Omit<Character, 'id'>>): Edit =>
  (draft) => {
    const character = draft.characters.get(id);
    return character ? withRows(draft, [{ part: 'characters', key: id, record: { ...character, ...fields } }]) : draft;
  };

export const relationsOf = ({ relations }: Pick<Draft, 'relations'>, id: string): [key: string, DraftRelation][] => {
  const found: [string, DraftRelation][] = [];
  relations.forEach(
    (relation, key) => (relation.source === id || relation.target === id) && found.push([key, relation]),
  );
  return found;
};

/** Their relations go with them. */
export const removeCharacters =
  (ids: readonly string[]): Edit =>
  (draft) => {
    const gone = new Set(ids);
    return withRows(gone.has(draft.details.protagonist ?? '') ? setDetails({ protagonist: undefined })(draft) : draft, [
      ...ids.map((key): Row => ({ part: 'characters', key })),
      ...[...draft.relations].flatMap(([key, { source, target }]): Row[] =>
        gone.has(source) || gone.has(target) ? [{ part: 'relations', key }] : [],
      ),
    ]);
  };

/** Gives the relations and the leading part of `old` to `heir`. Any between the two go. */
export const handOver =
  (old: string, heir: string): Edit =>
  (draft) =>
    withRows(
      draft.details.protagonist === old ? setDetails({ protagonist: heir })(draft) : draft,
      relationsOf(draft, old).map(([key, relation]): Row => {
        const [source, target] = [relation.source, relation.target].map((end) => (end === old ? heir : end));
        return { part: 'relations', key, record: source === target ? undefined : { ...relation, source, target } };
      }),
    );

/** The old URL goes on working. */
export const changeId =
  (old: string, wanted: string): Edit =>
  (draft) => {
    const character = draft.characters.get(old);
    const id = newCharacterId(draft, wanted, old);
    if (!character || id === old) return draft;
    const formerIds = [...character.formerIds.filter((former) => former !== id), old];
    return withRows(handOver(old, id)(draft), [
      { part: 'characters', key: old },
      { part: 'characters', key: id, record: { ...character, id, formerIds } },
    ]);
  };

/** `key` is new to the draft, and unlike any that another editor may choose meanwhile. */
export const addRelation =
  (key: string, relation: Relation): Edit =>
  (draft) => {
    const { source, target } = relation;
    if (source === target || !draft.characters.has(source) || !draft.characters.has(target)) return draft;
    const record = { ...relation, order: nextOrder(draft.relations), isAddedHere: true };
    return withRows(draft, [{ part: 'relations', key, record }]);
  };

export const setRelation =
  (key: string, fields: Partial<Relation>): Edit =>
  (draft) => {
    const relation = draft.relations.get(key);
    return relation ? withRows(draft, [{ part: 'relations', key, record: { ...relation, ...fields } }]) : draft;
  };

/** Gives the pair's unlabelled relation of the same date these words, if it has one, so that its note and weight stay with them. */
export const addOrLabel =
  (key: string, relation: Relation): Edit =>
  (draft) => {
    const { source, target, from } = relation;
    const [bare] =
      relationsOf(draft, source).find(
        ([, each]) =>
          source !== target &&
          [each.source, each.target].includes(target) &&
          !each.label &&
          !each.inverse &&
          each.from === from,
      ) ?? [];
    return (bare === undefined ? addRelation(key, relation) : setRelation(bare, relation))(draft);
  };

export const removeRelation =
  (key: string): Edit =>
  (draft) =>
    withRows(draft, [{ part: 'relations', key }]);

/** "Tom is Ada's father" becomes "Ada is Tom's father". The inverse was worded for the other person, so it is given anew. */
export const turnRound =
  (key: string, inverse?: string): Edit =>
  (draft) => {
    const relation = draft.relations.get(key);
    return relation ? setRelation(key, { source: relation.target, target: relation.source, inverse })(draft) : draft;
  };

/** Changes every relation that has a label, or removes each for which `change` gives nothing. */
export const changeLabelled =
  (label: string, change: (relation: DraftRelation) => DraftRelation | undefined): Edit =>
  (draft) =>
    withRows(
      draft,
      [...draft.relations].flatMap(([key, relation]): Row[] =>
        relation.label === label ? [{ part: 'relations', key, record: change(relation) }] : [],
      ),
    );

/** A label also shows on the lines of the relations that have it as their inverse. */
export const renameInverses =
  (old: string, inverse: string): Edit =>
  (draft) =>
    withRows(
      draft,
      [...draft.relations].flatMap(([key, relation]): Row[] =>
        relation.inverse === old ? [{ part: 'relations', key, record: { ...relation, inverse } }] : [],
      ),
    );

export const newGroupId = ({ details }: Draft, name: string): string =>
  freeId(name, (id) => details.groups.some((group) => group.id === id));

export const setGroup =
  (group: Group): Edit =>
  (draft) => {
    const { groups } = draft.details;
    const at = groups.findIndex(({ id }) => id === group.id);
    return setDetails({ groups: at < 0 ? [...groups, group] : groups.map((each, nth) => (nth === at ? group : each)) })(
      draft,
    );
  };

/** Its members go to the group `heir`, or to none. */
export const removeGroup =
  (id: string, heir?: string): Edit =>
  (draft) => {
    const moved = <Member extends { group?: string }>(member: Member): Member =>
      member.group === id ? { ...member, group: heir } : member;
    const rows = [...draft.characters.values()]
      .filter((character) => [character, ...(character.changes ?? [])].some(({ group }) => group === id))
      .map((character): Row => ({
        part: 'characters',
        key: character.id,
        record: { ...moved(character), changes: character.changes?.map(moved) },
      }));
    return withRows(setDetails({ groups: draft.details.groups.filter((group) => group.id !== id) })(draft), rows);
  };

export const dismiss =
  (key: string): Edit =>
  (draft) =>
    setDetails({ dismissed: [...(draft.details.dismissed ?? []), key] })(draft);
