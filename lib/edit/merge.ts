import type { Character, Dated, Passage } from '@/lib/book/book';
import type { DraftCharacter, Edit } from './draft';
import { addCharacter, handOver, inTurn, relationsOf, setCharacter } from './edits';
import { withRows, type Row } from './rows';

/** A fact that was hidden along with its character stays hidden until that chapter. */
const notBefore =
  (chapter: number | undefined) =>
  <Fact extends Dated>(fact: Fact): Fact =>
    chapter && chapter > (fact.from ?? 0) ? { ...fact, from: chapter } : fact;

const firstOfEach = (passages: readonly Passage[], taken: readonly string[] = []): Passage[] => {
  const seen = new Set(taken);
  return passages.filter(({ text }) => !seen.has(text) && seen.add(text));
};

const laterNames = ({ changes = [] }: Character): Passage[] =>
  changes.flatMap(({ name, from }) => (name ? [{ text: name, from }] : []));

function joined(kept: DraftCharacter, other: Character, from: number | undefined): DraftCharacter {
  const [ofKept, ofOther] = [kept, other].map((each) => notBefore(each.from === from ? undefined : each.from));
  if (!ofKept || !ofOther) return kept;
  // Met first under the other's name, they go by that until the reader learns their own.
  const isRenamed = from !== kept.from && kept.name !== other.name;
  const names =
    isRenamed && kept.from
      ? {
          name: other.name,
          shortName: other.shortName,
          changes: [{ from: kept.from, name: kept.name, shortName: kept.shortName }, ...(kept.changes ?? [])],
        }
      : {};
  const chapters = Math.max(kept.mentions?.length ?? 0, other.mentions?.length ?? 0);
  return {
    ...kept,
    ...names,
    from,
    group: kept.group ?? other.group,
    portrait: kept.portrait ?? other.portrait,
    aliases: firstOfEach(
      [...kept.aliases.map(ofKept), ...[{ text: other.name }, ...laterNames(other), ...other.aliases].map(ofOther)],
      isRenamed ? [kept.name, other.name] : [kept.name],
    ),
    description: firstOfEach([...kept.description.map(ofKept), ...other.description.map(ofOther)]),
    formerIds: [...kept.formerIds, other.id, ...other.formerIds],
    mentions: chapters
      ? Array.from({ length: chapters }, (_, at) => (kept.mentions?.[at] ?? 0) + (other.mentions?.[at] ?? 0))
      : undefined,
  };
}

/** Of labelled relations that now say the very same, one is enough. Unlabelled ones stay, as their weights add up. */
const dropRepeats =
  (id: string): Edit =>
  (draft) => {
    const seen = new Set<string>();
    const repeats = relationsOf(draft, id).filter(([, { source, target, label, from, until, note }]) => {
      const fact = JSON.stringify([source, target, label, from, until, note]);
      return label !== undefined && (seen.has(fact) || !seen.add(fact));
    });
    return withRows(
      draft,
      repeats.map(([key]) => ({ part: 'relations', key })),
    );
  };

/** Makes one character of two. The other's name becomes an alias, and their URL leads to the one who is kept. */
export const mergeCharacters =
  (keptId: string, otherId: string): Edit =>
  (draft) => {
    const [kept, other] = [draft.characters.get(keptId), draft.characters.get(otherId)];
    if (!kept || !other || kept === other) return draft;
    const from = kept.from && Math.min(kept.from, other.from ?? kept.from);
    const dated = [kept, other]
      .filter((each) => each.from !== from)
      .flatMap((each) =>
        relationsOf(draft, each.id).map(([key, relation]): Row => ({
          part: 'relations',
          key,
          record: notBefore(each.from)(relation),
        })),
      );
    const merged = withRows(draft, [
      ...dated,
      { part: 'characters', key: otherId },
      { part: 'characters', key: keptId, record: joined(kept, other, from) },
    ]);
    return inTurn(handOver(otherId, keptId), dropRepeats(keptId))(merged);
  };

/** Makes a character of an alias. If `newId` is one of the first character's former ids, its URL goes with the alias. */
export const splitAlias =
  (id: string, alias: string, newId: string): Edit =>
  (draft) => {
    const character = draft.characters.get(id);
    const passage = character?.aliases.find(({ text }) => text === alias);
    if (!character || !passage || draft.characters.has(newId)) return draft;
    return inTurn(
      setCharacter(id, {
        aliases: character.aliases.filter((each) => each !== passage),
        formerIds: character.formerIds.filter((former) => former !== newId),
      }),
      addCharacter(newId, { name: alias, from: passage.from ?? character.from }),
    )(draft);
  };
