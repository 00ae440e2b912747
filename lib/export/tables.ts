import type { Book, Change, Character, Relation } from '@/lib/book/book';
import { toPassagesCell } from '@/lib/import/cells';

export type Cell = string | number | undefined;

/** Headers are those that the importer knows. Widths are in characters. */
export type Columns<Row> = [header: string, width: number, cellOf: (row: Row) => Cell][];

/** A group is written by its name, which is what an owner would type, unless that could mean another. */
function groupNamer({ groups }: Book): (id?: string) => string | undefined {
  const claims = new Map<string, number>();
  for (const { id, name } of groups)
    for (const key of new Set([id, name.toLowerCase()])) claims.set(key, (claims.get(key) ?? 0) + 1);
  const names = new Map(groups.map(({ id, name }) => [id, claims.get(name.toLowerCase()) === 1 ? name : id]));
  return (id) => id && (names.get(id) ?? id);
}

export function characterColumns(book: Book): Columns<Character> {
  const nameOf = groupNamer(book);
  return [
    ['ID', 20, ({ id }) => id],
    ['Name', 24, ({ name }) => name],
    ['Short name', 14, ({ shortName }) => shortName],
    ['Group', 18, ({ group }) => nameOf(group)],
    ['First chapter', 13, ({ from }) => from],
    ['Aliases', 22, ({ aliases }) => toPassagesCell(aliases)],
    ['Description', 70, ({ description }) => toPassagesCell(description)],
    ['Monogram', 11, ({ monogram }) => monogram],
    ['Colour', 10, ({ color }) => color],
    ['Former IDs', 14, ({ formerIds }) => formerIds.join(', ')],
    ['Mentions by chapter', 20, ({ mentions }) => mentions?.join(' ')],
  ];
}

/** For a row for each change, with the id of its character. */
export function changeColumns(book: Book): Columns<Change & { id: string }> {
  const nameOf = groupNamer(book);
  return [
    ['Character', 20, ({ id }) => id],
    ['First chapter', 13, ({ from }) => from],
    ['Portrait', 10, () => undefined],
    ['Name', 24, ({ name }) => name],
    ['Short name', 14, ({ shortName }) => shortName],
    ['Group', 18, ({ group }) => nameOf(group)],
  ];
}

/** For formats with no room for a table of changes, nor for portraits. */
export function changesColumn(book: Book): Columns<Character>[number] {
  const nameOf = groupNamer(book);
  const plain = ({ from, name, shortName, group }: Change): Change => ({ from, name, shortName, group: nameOf(group) });
  return ['Changes', 0, ({ changes }) => (changes?.length ? JSON.stringify(changes.map(plain)) : undefined)];
}

export const RELATION_COLUMNS: Columns<Relation> = [
  ['Source', 22, ({ source }) => source],
  ['Target', 22, ({ target }) => target],
  ['Label', 18, ({ label }) => label],
  ['Inverse', 18, ({ inverse }) => inverse],
  ['Kind', 9, ({ kind }) => kind],
  ['Weight', 9, ({ weight }) => weight],
  ['First chapter', 13, ({ from }) => from],
  ['Last chapter', 13, ({ until }) => until],
  ['Note', 60, ({ note }) => note],
  ['Form', 8, ({ form }) => form],
  ['In family tree', 14, ({ kin }) => kin],
  ['Weights by chapter', 20, ({ weights }) => weights?.map(({ from, weight }) => `${from}:${weight}`).join(' ')],
];
