import { InputError } from '@/lib/book/input-error';
import type { Findings } from '../findings';
import { detailsTable, TableBuilder, type Table } from '../table';
import { isKey, isLegend, throughJunctions, warnOfLegend } from './drawings';
import { Flowchart } from './mermaid-syntax';

const FRONT_MATTER = /^\s*---\n([^]*?)\n\s*---\n/;
const FENCED = /^[ \t>]*(```+|~~~+|:::)\s*\{?mermaid\b.*\n([^]*?)(?:^[ \t>]*\1|$(?![^]))/gm;

export function isFlowchart(source: string): boolean {
  const start = source
    .slice(0, 10_000)
    .replace(FRONT_MATTER, '')
    .replace(/%%\{[^]*?\}%%|%%.*/g, '');
  return /^\s*(graph|flowchart(-elk)?)([ \t]+[A-Z]{2}\b|[ \t]*[\n;](?!\s*\[))/.test(start);
}

export const isMermaid = (text: string): boolean => isFlowchart(text) || text.search(FENCED) >= 0;

function chartsIn(text: string, file: string): Flowchart[] {
  const blocks = isFlowchart(text)
    ? [{ source: text, line: 1 }]
    : [...text.matchAll(FENCED)].map(({ 2: source = '', index }) => ({
        source,
        line: text.slice(0, index).split('\n').length + 1,
      }));
  return blocks
    .filter(({ source }) => isFlowchart(source))
    .map(
      ({ source, line }) =>
        new Flowchart(
          source.replace(FRONT_MATTER, (matter) => matter.replace(/.+/g, '')),
          line,
          file,
        ),
    );
}

/** Ids hold only within a chart, so characters are known across charts by their names. */
export function readMermaid(text: string, file: string, findings: Findings): Table[] {
  const charts = chartsIn(text, file);
  if (charts.length === 0) throw new InputError(`${file}: none of its Mermaid diagrams is a flowchart`);
  const nodes = new TableBuilder({ file, name: 'nodes', holds: 'characters' });
  const links = new TableBuilder({ file, name: 'links', holds: 'relations' });

  for (const chart of charts) {
    for (const { line, text } of chart.unread)
      findings.fault(`${file}, line ${line}`, `is not a Mermaid statement: ${text.slice(0, 60)}`);
    const boxes = [...chart.nodes.values()];
    const linked = new Set(chart.links.flatMap(({ source, target }) => [source, target]));
    const legend = new Map(
      boxes
        .filter(({ id, text = id, subgraph }) => isLegend(subgraph) || isKey(text, linked.has(id)))
        .map(({ id, text }) => [id, text ?? id]),
    );
    warnOfLegend([...legend.values()], file, findings);
    const junctions = boxes.filter(({ text }) => text === '').map(({ id }) => id);
    const drawn = chart.links.filter(({ source, target }) => !legend.has(source) && !legend.has(target));
    findings.omit(file, junctions.length + chart.links.length - drawn.length, 'that only shape the drawing');
    const people = boxes
      .filter(({ id, text }) => text !== '' && !legend.has(id))
      .map((node) => {
        const [name = '', ...remarks] = (node.text || chart.subgraphs.get(node.id) || node.id).split('\n');
        return { ...node, name: name.trim(), description: remarks.join(' ') };
      });
    const bearers = new Map<string, number>();
    for (const { name } of people) bearers.set(name, (bearers.get(name) ?? 0) + 1);
    const keys = new Map(people.map(({ id, name }) => [id, bearers.get(name) === 1 ? name : `${name} ${id}`]));
    for (const { id, line, name, description, subgraph: group, styledAs = '' } of people)
      nodes.add(
        `line ${line}`,
        Object.entries({ id: keys.get(id), name, description, group, color: chart.fills.get(styledAs) }),
      );
    for (const { line, source, target, label, isDirected } of throughJunctions(drawn, junctions)) {
      const direction = isDirected ? 'directed' : 'undirected';
      links.add(
        `line ${line}`,
        Object.entries({ source: keys.get(source), target: keys.get(target), label, direction }),
      );
    }
  }
  const matter = FRONT_MATTER.exec(text)?.[1] ?? '';
  const details = [...matter.matchAll(/^(\w+): *["']?(.*?)["']?$/gm)].map(
    ([, key = '', value = '']) => [key, value] as const,
  );
  return [detailsTable(file, details), nodes.build(), links.build()];
}
