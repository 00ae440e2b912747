// Tables that hold characters or relations in some other way than one to a row, rewritten so that they do.
import { CATEGORY } from '../cells';
import { termOf, toWords } from '../meaning/terms';
import { rowFrom, type Row, type Table } from '../table';
import type { Column } from './column';
import { fromEdgeNames } from './edge-names';
import { headerPairs, namesPeople } from './end-headers';
import { keyOf, matchHeader } from './fields';
import { fromLinkedData } from './linked-data';
import { fromMatrix } from './matrix';
import { Sheet } from './sheet';

const asRelations = (table: Table, rows: Row[], header: string[]): Sheet[] => [
  new Sheet({ ...table, holds: 'relations' }, rows, header),
];

/** A name, then all its neighbours: rows of many lengths, with the same crowd in every column. */
function fromNeighbourLists({ table, rows, header, free: [first, second, third] }: Sheet): Sheet[] | undefined {
  if (header || !first?.isUnique || !second || !third) return undefined;
  const lengths = new Set(rows.map(({ cells }) => cells.findLastIndex(Boolean)));
  const isCrowd = (column: Column): boolean => column.share((value) => termOf(value)) < 0.2;
  if (lengths.size < 3 || !isCrowd(second) || !isCrowd(third) || third.overlap(first) + third.overlap(second) === 0)
    return undefined;
  const links = rows.flatMap((row) => {
    const [source = '', ...others] = row.cells;
    return others.filter(Boolean).map((other) => rowFrom(row, [source, other]));
  });
  const loners = rows.filter(({ cells }) => cells.findLastIndex(Boolean) === 0);
  return asRelations(table, links, ['Source', 'Target']).map((sheet) => Object.assign(sheet, { loners }));
}

/** "Entity, attribute, value": the value is the entity's father. */
function fromAttributes({ table, rows, header = [] }: Sheet): Sheet[] | undefined {
  const isTriple = /^(entity|name|实体) (attribute|property|属性) (value|值|属性值)$/.test(header.map(keyOf).join(' '));
  return isTriple ? asRelations(table, rows, ['Target', 'Label', 'Source']) : undefined;
}

/** What a wiki's categories hold: a category beside each of its pages. */
function fromCategories({ table, rows, header, skipped, free }: Sheet): Sheet[] | undefined {
  const category = free.find((column) => column.share((cell) => CATEGORY.test(cell)) === 1);
  const name = free.find((column) => column !== category);
  if (header || !category || !name || free.length > 2) return undefined;
  const members = rows.map((row) =>
    rowFrom(row, [row.cells[name.index] ?? '', row.cells[category.index]?.replace(CATEGORY, '') ?? '']),
  );
  return [new Sheet({ ...table, holds: 'characters' }, members, ['Name', 'Group'], skipped)];
}

/** Whether one role could be the other's inverse: a spouse is not what anyone is to their father. */
function couldAnswer(...words: [string, string]): boolean {
  const [one, other] = words.map((word) => termOf(word));
  if (other?.usage === 'verb') return true;
  const kindsAgree = !one?.kind || !other?.kind || one.kind === other.kind;
  return kindsAgree && one?.usage === other?.usage && words.toSorted().join() !== 'father,mother';
}

/** "Parent, child": the headers are the labels. */
function fromRoleHeaders({ table, rows, header = [], free }: Sheet): Sheet[] | undefined {
  const wordOf = (column: Column): string =>
    toWords(column.header)
      .toLowerCase()
      .replace(/^(character|person) | (id|name)$/g, '');
  const roles = free.filter((column) => termOf(wordOf(column))?.isExact && termOf(wordOf(column))?.usage !== 'pair');
  const [one, other] = roles.sort(
    (a, b) => Number(termOf(wordOf(a))?.usage === 'verb') - Number(termOf(wordOf(b))?.usage === 'verb'),
  );
  if (!one || !other || roles.length > 2 || table.holds === 'characters' || headerPairs(header).some(namesPeople))
    return undefined;
  // With a column for the person whose father or wife they are, the two are nothing to each other.
  const isOwner = (column: Column): boolean =>
    (['name', 'firstName'] as const).some((field) => matchHeader(column.header, 'characters', field)?.isSure) ||
    (column.isUnique && !column.isNumeric && roles.some((role) => role.overlap(column) > 0));
  if (free.some((column) => !roles.includes(column) && isOwner(column)) || !couldAnswer(wordOf(one), wordOf(other)))
    return undefined;
  const labels = [wordOf(one), termOf(wordOf(other))?.usage === 'verb' ? '' : wordOf(other)];
  const names = header.map((cell, at) => (at === one.index ? 'Source' : at === other.index ? 'Target' : cell));
  return asRelations(
    table,
    rows.map((row) => rowFrom(row, [...labels, ...row.cells])),
    ['Label', 'Inverse', ...names],
  );
}

/** Neo4j writes nodes and edges into one table, each with its own columns. */
function fromMixedRows({ table, rows, header, columns }: Sheet): Sheet[] | undefined {
  const pair = headerPairs(header ?? []).find(namesPeople);
  const name = columns.find((column) => matchHeader(column.header, 'characters', 'name')?.rank === 0);
  if (!pair || !name || table.holds || [pair.first, pair.second].includes(name.index)) return undefined;
  const isNode = ({ cells }: Row): boolean => !cells[pair.first] && !cells[pair.second];
  const [nodes, edges] = [rows.filter(isNode), rows.filter((row) => !isNode(row))];
  if (nodes.length < 2 || edges.length === 0 || edges.some(({ cells }) => cells[name.index])) return undefined;
  return [new Sheet({ ...table, holds: 'characters' }, nodes, header), ...asRelations(table, edges, header ?? [])];
}

/** `grid` is all of the table's rows, its header included. */
export const rearrange = (sheet: Sheet, grid: Row[]): Sheet[] =>
  (sheet.table.header ? undefined : fromMatrix(sheet.table, grid)) ??
  fromLinkedData(sheet) ??
  fromEdgeNames(sheet) ??
  fromAttributes(sheet) ??
  fromCategories(sheet) ??
  fromRoleHeaders(sheet) ??
  fromMixedRows(sheet) ??
  fromNeighbourLists(sheet) ?? [sheet];
