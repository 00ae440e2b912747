import { InputError } from '@/lib/book/input-error';
import type { Findings } from '../findings';
import { detailsTable, type KeyValue, type Holds, type Table } from '../table';
import { isRecord, isScalar, readList, type Json } from './json-records';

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
/** Lists of relations that stand in records of something else: a sentence, or one of Neo4j's paths. */
const SCATTERED = /^(spo_list|triples|segments)$/;

const isNested = (value: unknown): boolean => isRecord(value) || Array.isArray(value);

/** The lists that an object holds under well-known names. */
function listsIn(holder: Json): { key: string; holds: Holds }[] {
  return Object.entries(holder).flatMap(([key, value]) => {
    const holds = isNested(value) && LISTS.find(([, names]) => names.test(key))?.[0];
    const isKeyed = (): boolean =>
      isRecord(value) && !/^(data|elements)$/.test(key) && Object.values(value).every(isNested);
    return holds && (Array.isArray(value) || isKeyed()) ? [{ key, holds }] : [];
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
  const { nodes, adjacency } = graph;
  // networkx can list each node's neighbours beside the nodes.
  if (Array.isArray(nodes) && Array.isArray(adjacency))
    return readList(
      file,
      'nodes',
      nodes.map((node, at) => ({ ...node, relations: adjacency[at] })),
      'characters',
    );
  const lists = listsIn(graph);
  // Alone, a list called "data" could hold anything.
  const hasLinks = lists.some(({ holds }) => holds === 'relations');
  const listOf = (key: string, holds: Holds): unknown =>
    graph.directed === false && holds === 'relations' && Array.isArray(graph[key])
      ? graph[key].map((link) => (isRecord(link) ? { ...link, direction: 'undirected' } : link))
      : graph[key];
  return lists.flatMap(({ key, holds }) =>
    readList(
      file,
      path ? `${path}.${key}` : key,
      listOf(key, holds),
      hasLinks || holds === 'groups' ? holds : undefined,
    ),
  );
}

const recordsIn = (graph: Json, wanted: Holds): Json[] =>
  listsIn(graph).flatMap(({ key, holds }) => (holds === wanted ? [graph[key]].flat().filter(isRecord) : []));

/** A place in a list, or an id that another graph gives to someone else, holds only within its graph. Names hold in all. */
function joinByName(graphs: readonly Json[]): void {
  const nameOf = ({ name, label, id }: Json): unknown => name ?? label ?? id;
  const casts = graphs.map((graph) => recordsIn(graph, 'characters'));
  const keyed = casts.flat().filter(({ id }) => id !== undefined);
  const owners = new Map(keyed.map((node) => [String(node.id), nameOf(node)]));
  const areIdsShared = keyed.some((node) => owners.get(String(node.id)) !== nameOf(node));
  for (const [at, graph] of graphs.entries()) {
    const nodes = casts[at] ?? [];
    const byId = new Map(nodes.map((node) => [String(node.id), node]));
    for (const link of recordsIn(graph, 'relations'))
      for (const end of ['source', 'target', 'from', 'to']) {
        const key = String(link[end]);
        const node = byId.get(key) ?? (/^\d+$/.test(key) ? nodes[Number(key)] : undefined);
        if (node && end in link) link[end] = areIdsShared ? nameOf(node) : (node.id ?? nameOf(node));
      }
    for (const node of areIdsShared ? nodes : []) node.id = nameOf(node);
  }
}

const scatteredIn = (record: unknown): unknown[] =>
  Object.entries(isRecord(record) ? record : {}).flatMap(([key, value]) =>
    SCATTERED.test(key) && Array.isArray(value) ? value : scatteredIn(value),
  );

/** pandas writes a table column by column, each keyed by row number. */
function rowsOfColumns(json: Json): Json[] | undefined {
  const columns = Object.entries(json).flatMap(([name, cells]) => (isRecord(cells) ? [{ name, cells }] : []));
  const rows = Object.keys(columns[0]?.cells ?? {});
  const isColumn = ({ cells }: { cells: Json }): boolean => Object.keys(cells).join() === rows.join();
  if (rows.length === 0 || !rows.every((row) => /^\d+$/.test(row)) || !columns.every(isColumn)) return undefined;
  return rows.map((row) => Object.fromEntries(columns.map(({ name, cells }) => [name, cells[row]])));
}

/** The results of a SPARQL query, such as Wikidata's, hold each value in a record with its type. */
function bindingsIn(json: unknown): Json[] | undefined {
  const { head, results } = isRecord(json) ? json : ({} as Json);
  if (!isRecord(head) || !Array.isArray(head.vars) || !isRecord(results) || !Array.isArray(results.bindings))
    return undefined;
  const names = head.vars.map(String);
  return results.bindings
    .filter(isRecord)
    .map((binding) =>
      Object.fromEntries(names.map((name) => [name, isRecord(binding[name]) ? binding[name].value : ''])),
    );
}

const scalarsIn = (record: unknown): KeyValue[] =>
  Object.entries(isRecord(record) ? record : {}).flatMap(([key, value]) =>
    isScalar(value) ? [[key, String(value)]] : [],
  );

function tablesIn(json: unknown, file: string): Table[] {
  const bindings = bindingsIn(json);
  if (bindings) return readList(file, '', bindings);
  const found = graphsIn(json, '');
  if (found.length > 1) joinByName(found.map(([, graph]) => graph));
  const graphs = found.flatMap(([path, graph]) => readGraph(file, path, graph));
  if (Array.isArray(json)) {
    const scattered = json.flatMap(scatteredIn);
    return graphs.length > 0
      ? graphs
      : scattered.length > 0
        ? readList(file, '', scattered, 'relations')
        : readList(file, '', json);
  }
  if (isRecord(json)) {
    const heading = isRecord(json.title) && { title: json.title.text };
    const details = detailsTable(file, [json, json.graph, json.meta, json.metadata, heading].flatMap(scalarsIn));
    if (graphs.length > 0) return [details, ...graphs];
    if (listsIn(json).length > 0) return [details, ...readGraph(file, '', json)];
    const records = 'name' in json && Array.isArray(json.children) ? [json] : rowsOfColumns(json);
    if (records) return readList(file, '', records);
    const lists = Object.entries(json).filter(([, value]) => Array.isArray(value) && value.some(isNested));
    if (lists.length > 0 && lists.length <= 3)
      return [details, ...lists.flatMap(([key, list]) => readList(file, key, list))];
    if (Object.values(json).every(isNested)) return readList(file, '', json, 'characters');
  }
  throw new InputError(`${file}: holds no list of characters or relations`);
}

/** Each list of records that no table was made of, with its length. A table is named by the path of its list. */
function unreadLists(value: unknown, path: string, read: readonly string[]): [path: string, length: number][] {
  if (read.includes(path) || !isNested(value)) return [];
  if (isRecord(value))
    return Object.entries(value).flatMap(([key, inner]) => unreadLists(inner, path ? `${path}.${key}` : key, read));
  const items = value as unknown[];
  if (read.some((name) => name.startsWith(`${path}[`)))
    return items.flatMap((item, index) => unreadLists(item, `${path}[${index}]`, read));
  return [[path, items.filter(isNested).length]];
}

/** Node-link JSON under its many names, lists of records, and records that list their own relatives. */
export function readJson(json: unknown, file: string, findings: Findings): Table[] {
  const tables = tablesIn(json, file);
  const read = tables.flatMap(({ name }) => name ?? []);
  // networkx's lists of neighbours are read with its nodes.
  if (read.includes('listed relations')) read.push('adjacency');
  for (const [path, length] of unreadLists(json, '', read))
    findings.omit(file, length, `under "${path.replace(/.*\./, '').slice(0, 40)}", which was not read`);
  return tables;
}
