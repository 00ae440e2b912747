import { InputError } from '@/lib/book/input-error';
import type { Findings } from '../findings';
import { checkRelations, detailsTable, TableBuilder, type Table } from '../table';
import { countEdges } from './dot-edges';
import { isLegend, isKey, throughJunctions, warnOfLegend } from './drawings';

type Attributes = Record<string, string | undefined>;

/** Graphviz's `dot_json`. Subgraphs come first among the objects, and edges point at objects by their place. */
interface Graph {
  directed: boolean;
  label?: string;
  _subgraph_cnt: number;
  objects?: (Attributes & { name: string; nodes?: number[] })[];
  edges?: (Attributes & { tail: number; head: number })[];
}

const GRAPH_START = /^\s*(strict\s+)?(di)?graph\b\s*("[^"]*"|[^\s{"[]+)?\s*\{/gim;
const withoutComments = (text: string): string => text.replace(/\/\*[^]*?(\*\/|$)|^\s*(\/\/|#)[^\n]*/gm, '');

export const isDot = (start: string): boolean => withoutComments(start).trimStart().search(GRAPH_START) === 0;

/** The attributes that only say how to draw. Any other is a column. */
const DRAWING =
  /^(_|font|arrow|label|head|tail|l(head|tail|p|en)$|(pos|shape|style|width|height|size|penwidth|fixedsize|margin|constraint|minlen|dir|color|fillcolor|group|name|xlabel|tooltip|peripheries)$)/;
const dataIn = (attributes: Attributes): [string, string | undefined][] =>
  Object.entries(attributes).filter(([key]) => !DRAWING.test(key));

const linesOf = (label = ''): string[] =>
  label
    .split(/\\[nlr]|\n|<br\b[^<>]*>|<\/tr>/i)
    .map((line) => line.replace(/<[^<>]*>/g, '').trim())
    .filter(Boolean);

/** Graphviz itself parses the file. It runs as WebAssembly, with no access to the disk. */
async function parse(text: string, file: string): Promise<Graph> {
  checkRelations(countEdges(text), file);
  const { output, errors } = await (
    await import('@viz-js/viz')
  )
    .instance()
    // This engine lays nothing out.
    .then((graphviz) => graphviz.render(text, { format: 'dot_json', engine: 'nop2' }))
    .catch((cause: unknown) => {
      throw new InputError(`${file}: is too large for Graphviz to read. Give its edges as a table.`, { cause });
    });
  if (output) return JSON.parse(output) as Graph;
  const message = errors.find(({ level }) => level === 'error')?.message ?? 'it holds no graph';
  const line = / in line (\d+)/.exec(message);
  throw new InputError(
    `${file}${line ? `, line ${line[1]}` : ''}: broken DOT (${message.replace(line?.[0] ?? '', '')})`,
  );
}

export async function readDot(text: string, file: string, findings: Findings): Promise<Table[]> {
  const { directed, label: title, _subgraph_cnt: subgraphCount, objects = [], edges = [] } = await parse(text, file);
  if ((withoutComments(text).match(GRAPH_START)?.length ?? 0) > 1)
    findings.warn('holds several graphs, and only the first was read.', { at: file });
  const nodes = new TableBuilder({ file, name: 'nodes', holds: 'characters' });
  const links = new TableBuilder({ file, name: 'edges', holds: 'relations', decimal: 'point' });

  const groups = new Map<number, string>();
  for (const { name, label, nodes: members = [] } of objects.slice(0, subgraphCount)) {
    // A cluster without a label of its own inherits the graph's.
    const group = linesOf(label === title ? '' : label)[0] ?? name.replace(/^cluster_?/i, '').replaceAll('_', ' ');
    if (/^cluster/i.test(name) && group) for (const member of members) groups.set(member, group);
  }
  const [legend, junctions] = [new Map<number, string>(), new Set<number>()];
  const linked = new Set(edges.flatMap(({ tail, head, style = '' }) => (style.includes('invis') ? [] : [tail, head])));
  for (const [at, node] of [...objects.entries()].slice(subgraphCount)) {
    const { name: id, label = '\\N', shape = '', style = '', tooltip } = node;
    const shown = label.replaceAll('\\N', id);
    const [name, ...remarks] = linesOf(/record$/.test(shape) ? shown.replace(/[{}|]/g, '\n') : shown);
    if (isLegend(groups.get(at)) || isKey(name, linked.has(at))) legend.set(at, name ?? id);
    else if (shape === 'point' || style.includes('invis') || (!name && !node.image)) junctions.add(at);
    else {
      const description = [remarks.join(' '), tooltip].filter(Boolean).join('\n');
      const color = /^[#a-z]\w+$/i.exec(node.fillcolor || node.color || '')?.[0];
      nodes.add(`node ${id}`, [
        ...Object.entries({ id, name, description, group: groups.get(at), color }),
        ...dataIn(node),
      ]);
    }
  }
  warnOfLegend([...legend.values()], file, findings);

  const drawn = edges
    .filter(({ tail, head, style = '' }) => !style.includes('invis') && !legend.has(tail) && !legend.has(head))
    .map((edge) => {
      const [source, target] = edge.dir === 'back' ? [edge.head, edge.tail] : [edge.tail, edge.head];
      return { source, target, edge };
    });
  findings.omit(file, junctions.size + edges.length - drawn.length, 'that only shape the drawing');
  for (const { source, target, edge } of throughJunctions(drawn, junctions)) {
    const [from, to] = [objects[source]?.name, objects[target]?.name];
    const dir = edge.dir || (directed ? 'forward' : 'none');
    links.add(`edge ${from} ${directed ? '->' : '--'} ${to}`, [
      ...Object.entries({
        source: from,
        target: to,
        label: linesOf(edge.label || edge.xlabel).join(' '),
        note: edge.tooltip,
        direction: dir === 'none' ? 'undirected' : 'directed',
        arrows: dir === 'both' ? 'to, from' : undefined,
      }),
      ...dataIn(edge),
    ]);
  }
  return [detailsTable(file, [['title', linesOf(title)[0]]]), nodes.build(), links.build()];
}
