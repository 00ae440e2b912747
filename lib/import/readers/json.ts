import { InputError } from '@/lib/book/input-error';
import { toListCell } from '../cells';
import { termOf } from '../meaning/terms';
import { detailsTable, TableBuilder, type Holds, type Table } from '../table';

type Json = Record<string, unknown>;
type Entry = [key: string, cell: string];

const LISTS: [Holds, RegExp][] = [
  [
    'relations',
    /^(\w+_)?(links|edges|lines|connections|relations|relationships|rels|triples|ties)(_?(data|list|array))?$|^(link|edge)DataArray$|关系$/i,
  ],
  [
    'characters',
    /^(\w+_)?(nodes|vertices|characters|people|persons|entities|cast)(_?(data|list|array))?$|^nodeDataArray$|^(data|elements|人物|角色|节点)$/i,
  ],
  ['groups', /^(categories|groups)$/i],
];
/** Keys whose contents belong to the record itself. */
const WRAPPER =
  /^(data|attributes|attrs|properties|props|fields|metadata|relations?|relationships?|relatives|family|关系)$/i;
const OWN_RELATIONS = /^(relations?|relationships?|relatives|connections|links|edges|ties|人物关系|关系)$/i;

const isRecord = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isScalar = (value: unknown): boolean => value !== null && value !== undefined && typeof value !== 'object';
const isNested = (value: unknown): boolean => isRecord(value) || Array.isArray(value);
const referenceTo = (record: Json): unknown => record.id ?? record.name ?? record.label;

function itemText(item: unknown): string {
  if (!isRecord(item)) return isScalar(item) ? String(item) : '';
  return 'text' in item ? `[${itemText(item.from)}] ${itemText(item.text)}` : itemText(referenceTo(item));
}

/** A record's own keys come first, so that they win over those of its wrappers. */
function flatten(record: Json, prefix = ''): Entry[] {
  const [own, inner]: [Entry[], Entry[][]] = [[], []];
  for (const [key, value] of Object.entries(record)) {
    if (isScalar(value)) own.push([prefix + key, String(value)]);
    else if (Array.isArray(value)) own.push([prefix + key, toListCell(value.map(itemText).filter(Boolean))]);
    else if (isRecord(value)) inner.push(flatten(value, WRAPPER.test(key) ? prefix : `${prefix}${key}.`));
  }
  return inner.length > 0 ? own.concat(...inner) : own;
}

/** A list's items with their places. An object keyed by character is a list too, whose keys are the ids. */
function itemsIn(list: unknown, path: string): [at: string, item: unknown][] {
  if (Array.isArray(list)) return list.map((item, index) => [`${path}[${index}]`, item]);
  return Object.entries(isRecord(list) ? list : {}).map(([id, item]) => [
    `${path}[${JSON.stringify(id)}]`,
    isRecord(item) ? { id, ...item } : { id, relations: item },
  ]);
}

/** The relations that a character's record lists in full: `[{ name, type }]`, names alone, or `{ name: label }`. */
function ownRelations(value: unknown): Entry[][] | undefined {
  if (Array.isArray(value)) return value.map((item) => (isRecord(item) ? flatten(item) : [['target', itemText(item)]]));
  if (!isRecord(value) || Object.keys(value).some((key) => termOf(key))) return undefined;
  return Object.entries(value).map(([name, item]) => [
    ['target', name],
    ...flatten(isRecord(item) ? item : { label: item }),
  ]);
}

function readList(file: string, name: string, list: unknown, holds?: Holds): Table[] {
  const items = itemsIn(list, name);
  if (items.some(([, item]) => Array.isArray(item))) {
    const toCells = (item: unknown): string[] =>
      [item].flat().flatMap((part) => (isRecord(part) ? flatten(part).map(([, cell]) => cell) : itemText(part)));
    return [{ file, name, holds, rows: items.map(([at, item]) => ({ at, cells: toCells(item) })) }];
  }
  const main = new TableBuilder({ file, name, holds, decimal: 'point' });
  const mixedIn = new TableBuilder({ file, name: `${name} links`.trim(), holds: 'relations', decimal: 'point' });
  const owned = new TableBuilder({ file, name: 'listed relations', holds: 'relations', reading: 'target-is' });
  const isLink = (item: unknown): boolean =>
    isRecord(item) &&
    'source' in (isRecord(item.data) ? item.data : item) &&
    'target' in (isRecord(item.data) ? item.data : item);
  // Cytoscape keeps nodes and edges in one list.
  const isMixed = holds !== 'relations' && items.some(([, item]) => !isLink(item));

  for (const [at, item] of items) {
    const record: Json = isRecord(item) ? { ...item } : { name: item };
    const owner = itemText(referenceTo(record));
    for (const [key, value] of holds === 'relations' || !owner ? [] : Object.entries(record)) {
      // A tree's branches are characters too.
      if (key === 'children' && Array.isArray(value) && value.every(isRecord))
        items.push(...itemsIn(value, `${at}.children`));
      const relations = OWN_RELATIONS.test(key) ? ownRelations(value) : undefined;
      if (!relations) continue;
      record[key] = undefined;
      for (const [index, entries] of relations.entries()) {
        const other = ['target', 'to', 'with', 'id', 'name', 'character', 'person'].flatMap((end) =>
          entries.filter(([field]) => field === end),
        )[0];
        owned.add(`${at}.${key}[${index}]`, [
          ['source', owner],
          ...entries.map((entry): Entry => (entry === other ? ['target', entry[1]] : entry)),
        ]);
      }
    }
    (isMixed && isLink(item) ? mixedIn : main).add(at, flatten(record));
  }
  return [main.build(), mixedIn.build(), owned.build()];
}

/** The lists that an object holds under well-known names. */
function listsIn(holder: Json): { key: string; holds: Holds }[] {
  return Object.entries(holder).flatMap(([key, value]) => {
    const holds = LISTS.find(([, names]) => names.test(key))?.[0];
    const isKeyed = isRecord(value) && !/^(data|elements)$/.test(key) && Object.values(value).every(isNested);
    return holds && (Array.isArray(value) || isKeyed) ? [{ key, holds }] : [];
  });
}

/** The outermost objects that hold a graph, such as each series of an ECharts option. */
function graphsIn(value: unknown, path: string): [path: string, graph: Json][] {
  if (Array.isArray(value)) return value.flatMap((item, index) => graphsIn(item, `${path}[${index}]`));
  if (!isRecord(value)) return [];
  const held = new Set(listsIn(value).map(({ holds }) => holds));
  if (held.has('relations') && (held.has('characters') || !path)) return [[path, value]];
  return Object.entries(value).flatMap(([key, inner]) =>
    isNested(inner) ? graphsIn(inner, path ? `${path}.${key}` : key) : [],
  );
}

function readGraph(file: string, path: string, graph: Json): Table[] {
  const lists = listsIn(graph);
  const hasLinks = lists.some(({ holds }) => holds === 'relations');
  // Alone, a list called "data" could hold anything.
  const tables = lists.flatMap(({ key, holds }) =>
    readList(file, path ? `${path}.${key}` : key, graph[key], hasLinks || holds === 'groups' ? holds : undefined),
  );
  return tables;
}

/** Node-link JSON under its many names, lists of records, and records that list their own relatives. */
export function readJson(json: unknown, file: string): Table[] {
  if (!isNested(json)) throw new InputError(`${file}: holds no list of characters or relations`);
  const graphs = graphsIn(json, '');
  const readGraphs = (): Table[] => graphs.flatMap(([path, graph]) => readGraph(file, path, graph));
  if (!isRecord(json)) return graphs.length > 0 ? readGraphs() : readList(file, '', json);

  const scalars = (record: unknown): Entry[] =>
    Object.entries(isRecord(record) ? record : {}).flatMap(([key, value]) =>
      isScalar(value) ? [[key, String(value)]] : [],
    );
  const details = detailsTable(file, [
    ...scalars(json),
    ...scalars(json.graph),
    ...scalars(json.meta),
    ...scalars(json.metadata),
  ]);
  if (graphs.length > 0) return [details, ...readGraphs()];
  if (listsIn(json).length > 0) return [details, ...readGraph(file, '', json)];
  const lists = Object.entries(json).filter(([, value]) => Array.isArray(value) && value.some(isNested));
  if (lists.length > 0 && lists.length <= 3)
    return [details, ...lists.flatMap(([key, list]) => readList(file, key, list))];
  if (Object.values(json).every(isNested)) return readList(file, '', json, 'characters');
  throw new InputError(`${file}: holds no list of characters or relations`);
}
