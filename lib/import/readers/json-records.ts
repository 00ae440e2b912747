import { toListCell } from '../cells';
import { headerPairs, namesPeople } from '../columns/end-headers';
import { isIdHeader, listsAnyRelation, matchHeader } from '../columns/fields';
import { groupBy } from '../meaning/merge';
import { termOf } from '../meaning/terms';
import { withoutSuffix } from '../meaning/wording';
import { checkWidth, pairsOf, TableBuilder, type KeyValue, type Holds, type Table } from '../table';

export type Json = Record<string, unknown>;

/** Keys whose contents belong to the record itself. */
const WRAPPER =
  /^(data|attributes|attrs|properties|props|fields|metadata|normal|rels|relations?|relationships?|relatives|family|关系)$/i;
const OTHER_END = ['target', 'to', 'with', 'id', 'name', 'character', 'person'];

export const isRecord = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
export const isScalar = (value: unknown): boolean => value !== null && value !== undefined && typeof value !== 'object';
const referenceTo = (record: Json): unknown => record.id ?? record.name ?? record.label;

function itemText(item: unknown): string {
  if (!isRecord(item)) return isScalar(item) ? String(item) : '';
  return 'text' in item ? `[${itemText(item.from)}] ${itemText(item.text)}` : itemText(referenceTo(item));
}

/** A record's own keys come first, so that they win over those of its wrappers. */
function flatten(record: Json, prefix = ''): KeyValue[] {
  const [own, inner]: [KeyValue[], KeyValue[][]] = [[], []];
  for (const [key, value] of Object.entries(record)) {
    if (isScalar(value)) own.push([prefix + key, String(value)]);
    else if (Array.isArray(value)) own.push([prefix + key, toListCell(value.flat(2).map(itemText).filter(Boolean))]);
    else if (isRecord(value)) inner.push(flatten(value, WRAPPER.test(key) ? prefix : `${prefix}${key}.`));
  }
  return inner.length > 0 ? [...own, ...inner.flat()] : own;
}

/** A list's items with their places. An object keyed by character is a list too, whose keys are the ids. */
function itemsIn(list: unknown, path: string): [at: string, item: unknown][] {
  if (Array.isArray(list)) return list.map((item, index) => [`${path}[${index}]`, item]);
  const keyed = isRecord(list) ? list : {};
  const isNeighbours = (item: Json): boolean => Object.keys(item).some((key) => Object.hasOwn(keyed, key));
  return Object.entries(keyed).map(([id, item]) => [
    `${path}[${JSON.stringify(id)}]`,
    isRecord(item) && !isNeighbours(item) ? { id, ...item } : { id, relations: item },
  ]);
}

/** The relations that a character's record lists in full: `[{ name, type }]`, names alone, or `{ name: label }`. */
function ownRelations(value: unknown): KeyValue[][] | undefined {
  if (Array.isArray(value)) return value.map((item) => (isRecord(item) ? flatten(item) : [['target', itemText(item)]]));
  if (!isRecord(value) || Object.keys(value).some((key) => termOf(key))) return undefined;
  return Object.entries(value).map(([name, item]) => [
    ['target', name],
    ...flatten(isRecord(item) ? item : { [typeof item === 'number' ? 'weight' : 'label']: item }),
  ]);
}

function isLink(item: unknown): boolean {
  const fields = isRecord(item) && isRecord(item.data) ? item.data : item;
  return isRecord(fields) && 'source' in fields && 'target' in fields;
}

const ENDS = /^(characters|people|persons|between|pair|nodes|ends|members|participants|人物)$/;

/** A relation may give its ends as one list, under any name: the key under which most records have two items. */
function endsKeyIn(records: readonly Json[]): string | undefined {
  const all = [...new Set(records.flatMap(Object.keys))];
  if (headerPairs(all).some(namesPeople)) return undefined;
  // A list that points at these same records holds a character's relatives. Numbers may agree by chance.
  const ids = new Set(records.map(({ id }) => id).filter((id) => id !== undefined));
  const holdsRelatives = (key: string): boolean => {
    const items = records.flatMap((record) => record[key] ?? []);
    const isTold = termOf(withoutSuffix(key))?.usage === 'role' || items.some((item) => Number.isNaN(Number(item)));
    return isTold && items.filter((item) => ids.has(item)).length * 2 > items.length;
  };
  const keys = all.filter((key) => !holdsRelatives(key));
  const countOf = (key: string, most: number): number =>
    records
      .map((record) => record[key])
      .filter((list) => Array.isArray(list) && list.length >= 2 && list.length <= most).length;
  return (
    keys.find((key) => (ENDS.test(key) || termOf(key)?.usage === 'mutual') && countOf(key, Infinity) > 0) ??
    keys.find((key) => countOf(key, 2) * 2 > records.length && !/pos|point|xy|coord|range/i.test(key))
  );
}

/** More than two ends make a relation of each pair. */
function withEnds(record: Json, key: string, place: string): Json[] {
  const ends = [record[key]].flat();
  checkWidth(ends.length, place);
  // Under "partners" stand partners.
  const shared = {
    direction: 'undirected',
    ...(termOf(key) && { type: key }),
    ...(ends.length > 2 && { form: 'pair' }),
  };
  return (ends.length < 2 ? [ends] : pairsOf(ends)).map(([source, target]) => ({
    source,
    target,
    ...shared,
    ...record,
    [key]: undefined,
  }));
}

const branchesOf = ({ children }: Json): Json[] =>
  Array.isArray(children) && children.every(isRecord) ? children : [];

/** A tree refers to its people by name. Namesakes are given ids where a key such as `qid` tells them apart. */
function tellNamesakesApart(roots: readonly unknown[]): void {
  const people = roots.filter(isRecord);
  for (const person of people) for (const child of branchesOf(person)) people.push(child);
  if (people.length === roots.length || people.some((person) => 'id' in person)) return;
  const keyOf = (person: Json): string | undefined => flatten(person).find(([key]) => isIdHeader(key))?.[1];
  const namesakes = groupBy(people, (person) => itemText(person)).filter(
    (same) => new Set(same.map(keyOf).filter(Boolean)).size > 1,
  );
  for (const person of namesakes.flat()) person.id = `${itemText(person)} ${keyOf(person) ?? ''}`.trim();
}

const MEMBERS = /^(members|characters|people|npcs|cast|成员|人物|角色)$/i;

/** A list of houses or books, each with the records of its own people, is a list of those people. */
function membersIn(items: readonly [at: string, item: unknown][]): [at: string, item: unknown][] | undefined {
  const isPeople = (list: unknown): list is Json[] =>
    Array.isArray(list) && list.length > 0 && list.every((each) => isRecord(each) && isScalar(each.name));
  if (!Object.keys(items[0]?.[1] ?? {}).some((key) => MEMBERS.test(key))) return undefined;
  const lists = items.map(([at, item]) => {
    const group = isRecord(item) ? item : {};
    const [key, members] =
      Object.entries(group).find(([name, list]) => MEMBERS.test(name) && Array.isArray(list)) ?? [];
    return { at: `${at}.${key}`, members, group: itemText(group.name ?? group.title ?? group.id) };
  });
  if (!lists.every(({ members }) => members) || !lists.some(({ members }) => isPeople(members))) return undefined;
  return lists.flatMap(({ at, members, group }) =>
    itemsIn(members, at).map(([place, member]): [string, unknown] => [
      place,
      { group, ...(isRecord(member) ? member : { name: member }) },
    ]),
  );
}

/** One list as a table, and any relations that lie within it as others. */
export const readList = (file: string, name: string, list: unknown, holds?: Holds): Table[] =>
  readItems(file, name, itemsIn(list, name), holds);

export function readItems(file: string, name: string, items: [at: string, item: unknown][], holds?: Holds): Table[] {
  if (items.some(([, item]) => Array.isArray(item))) {
    const toCells = (item: unknown): string[] =>
      [item].flat().flatMap((part) => (isRecord(part) ? flatten(part).map(([, cell = '']) => cell) : itemText(part)));
    return [{ file, name, holds, rows: items.map(([at, item]) => ({ at, cells: toCells(item) })) }];
  }
  const sample = items
    .slice(0, 200)
    .map(([, item]) => item)
    .filter(isRecord);
  const isNamed = sample.some((record) =>
    Object.keys(record).some(
      (key) =>
        /name/i.test(key) || (!/^(title|label|text|characters)$/i.test(key) && matchHeader(key, 'characters', 'name')),
    ),
  );
  const endsKey = holds === 'relations' || (!holds && !isNamed) ? endsKeyIn(sample) : undefined;
  if (endsKey) holds = 'relations';
  const members = holds === 'relations' || holds === 'groups' ? undefined : membersIn(items);
  if (members) return readItems(file, name, members, 'characters');
  if (sample.some((record) => branchesOf(record).length > 0)) tellNamesakesApart(items.map(([, item]) => item));
  const main = new TableBuilder({ file, name, holds, decimal: 'point' });
  const mixedIn = new TableBuilder({ file, name: `${name} links`.trim(), holds: 'relations', decimal: 'point' });
  const owned = new TableBuilder({
    file,
    name: 'listed relations',
    holds: 'relations',
    reading: 'target-is',
    decimal: 'point',
  });
  // Cytoscape keeps nodes and edges in one list.
  const isMixed = holds !== 'relations' && items.some(([, item]) => !isLink(item));

  for (const [at, item] of items) {
    const record: Json = isRecord(item) ? { ...item } : { name: item };
    const owner = itemText(referenceTo(record));
    for (const [key, value] of holds === 'relations' || !owner ? [] : Object.entries(record)) {
      // A tree's branches are characters too.
      if (key === 'children') for (const child of itemsIn(branchesOf(record), `${at}.children`)) items.push(child);
      const relations = listsAnyRelation(key) ? ownRelations(value) : undefined;
      if (!relations) continue;
      record[key] = undefined;
      for (const [index, entries] of relations.entries()) {
        const [other] = OTHER_END.flatMap((end) => entries.filter(([field]) => field === end));
        const renamed = entries.map((entry): KeyValue => (entry === other ? ['target', entry[1]] : entry));
        owned.add(`${at}.${key}[${index}]`, [['source', owner], ...renamed]);
      }
    }
    for (const each of endsKey ? withEnds(record, endsKey, `${file}, ${at}`) : [record])
      (isMixed && isLink(item) ? mixedIn : main).add(at, flatten(each));
  }
  return [main.build(), mixedIn.build(), owned.build()];
}
