import { toListCell } from '../cells';
import type { Findings } from '../findings';
import { detailsTable, TableBuilder, type KeyValue, type Table } from '../table';
import { descendants, visitXml, type XmlElement } from './xml';

const FIRST_YEAR = 1000;

/** When a node or an edge begins and ends. One that comes and goes lasts from its first spell to its last. */
function spanOf(element: XmlElement): [start?: string, end?: string] {
  const spells = descendants(element, 'spell');
  const [first = element, last = element] = [spells[0], spells.at(-1)];
  const { start, startopen, timestamp, timestamps, intervals } = first.attributes;
  const listed = (timestamps ?? intervals)?.match(/[^<>[\](),;\s]+/)?.[0];
  return [start ?? startopen ?? timestamp ?? listed, last.attributes.end ?? last.attributes.endopen];
}

const toList = (value = ''): string =>
  toListCell(
    value
      .replace(/^\[|\]$/g, '')
      .split(/\s*[|,;]\s*/)
      .map((item) => item.replace(/^['"]|['"]$/g, '')),
  );

export function readGexf(xml: string, file: string, findings: Findings): Table[] {
  const nodes = new TableBuilder({ file, name: 'nodes', holds: 'characters' });
  const edges = new TableBuilder({ file, name: 'edges', holds: 'relations', decimal: 'point' });
  const declared = { node: new Map<string, KeyValue>(), edge: new Map<string, KeyValue>() };
  const details: KeyValue[] = [];

  const lists = new Set<string>();

  /** A small number is taken for a chapter. */
  function toChapter(time?: string): string | undefined {
    if (time === undefined || /^-?inf/i.test(time)) return undefined;
    if (Number(time) < FIRST_YEAR) return `${Math.max(0, Math.ceil(Number(time)))}`;
    findings.warn('its times are dates and not chapters, so they hide nothing.', { at: file });
    return undefined;
  }

  function valuesOf(element: XmlElement, of: keyof typeof declared): KeyValue[] {
    const [from, until] = spanOf(element).map(toChapter);
    const given = descendants(element, 'attvalue').flatMap((each): KeyValue[] => {
      const { for: key = each.attributes.id ?? '', value } = each.attributes;
      const title = declared[of].get(key)?.[0] ?? key;
      if (Number(toChapter(spanOf(each)[0])) > Math.max(1, Number(from ?? 1))) {
        findings.warn(`"${title}" changes with time, and its later values were left out.`, { at: file });
        return [];
      }
      return [[title, lists.has(of + key) ? toList(value) : value]];
    });
    return [
      ...given,
      ...declared[of].values(),
      ['first chapter', from],
      ['last chapter', of === 'edge' ? until : undefined],
    ];
  }

  visitXml(xml, file, {
    // The creator is as a rule a program, and no author.
    meta: ({ children }) =>
      details.push(
        ...children.flatMap(({ name, text }): KeyValue[] =>
          name === 'title' || name === 'description' ? [[name, text]] : [],
        ),
      ),
    attribute(element) {
      const { id = '', title = id } = element.attributes;
      const of = element.parent?.attributes.class === 'edge' ? 'edge' : 'node';
      if (element.attributes.type?.startsWith('list')) lists.add(of + id);
      declared[of].set(id, [title, descendants(element, 'default')[0]?.text]);
    },
    node(element) {
      const { id, label } = element.attributes;
      const { hex, r, g, b } = descendants(element, 'color')[0]?.attributes ?? {};
      const color = hex ?? (r && `rgb(${r}, ${g}, ${b})`);
      nodes.add(`line ${element.line}`, [['id', id], ['label', label], ...valuesOf(element, 'node'), ['color', color]]);
    },
    edge(element) {
      const { source = '', target = '', label, kind, weight, type } = element.attributes;
      const direction = type ?? element.parent?.parent?.attributes.defaultedgetype;
      edges.add(`line ${element.line}`, [
        ...Object.entries({ source, target, label, weight }),
        ...valuesOf(element, 'edge'),
        ...Object.entries({ kind, direction }),
      ]);
    },
  });
  return [detailsTable(file, details), nodes.build(), edges.build()];
}
