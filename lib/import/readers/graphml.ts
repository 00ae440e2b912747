import type { Findings } from '../findings';
import { checkWidth, detailsTable, pairsOf, TableBuilder, type KeyValue, type Table } from '../table';
import { descendants, visitXml, type XmlElement } from './xml';

export function readGraphml(xml: string, file: string, findings: Findings): Table[] {
  const nodes = new TableBuilder({ file, name: 'nodes', holds: 'characters' });
  const edges = new TableBuilder({ file, name: 'edges', holds: 'relations', decimal: 'point' });
  const keys = new Map<string, { name: string; of: string; fallback?: string }>();
  const details: KeyValue[] = [];

  function valuesOf(element: XmlElement): KeyValue[] {
    const given = element.children.flatMap((data): KeyValue[] => {
      if (data.name !== 'data') return [];
      const { key = '' } = data.attributes;
      if (data.children.length === 0) return [[keys.get(key)?.name ?? key, data.text]];
      // yEd keeps the words and the colour in its drawing.
      const [label] = [`${element.name}label`, 'label.text'].flatMap((name) => descendants(data, name));
      return [
        ['label', label?.text],
        ['color', descendants(data, 'fill')[0]?.attributes.color],
      ];
    });
    const defaults = [...keys.values()].filter(({ of }) => of === element.name || of === 'all');
    return [...given, ...defaults.map(({ name, fallback }): KeyValue => [name, fallback])];
  }

  visitXml(xml, file, {
    key(element) {
      const { id = '', for: of = 'all', 'attr.name': name = id } = element.attributes;
      keys.set(id, { name, of, fallback: descendants(element, 'default')[0]?.text });
    },
    node(element) {
      // yEd draws a group as a node that holds others.
      if (element.attributes['yfiles.foldertype']) return findings.omit(file, 1, 'that only shape the drawing');
      const folder = element.parent?.parent;
      const group = folder?.name === 'node' ? descendants(folder, 'nodelabel')[0]?.text : undefined;
      const values = valuesOf(element);
      const color =
        values.find(([key]) => key === 'r') &&
        `rgb(${['r', 'g', 'b'].map((part) => values.find(([key]) => key === part)?.[1])})`;
      nodes.add(`line ${element.line}`, [['id', element.attributes.id], ...values, ['color', color], ['group', group]]);
    },
    edge(element) {
      const { source = '', target = '', label, directed } = element.attributes;
      const direction = directed
        ? { true: 'directed', false: 'undirected' }[directed]
        : element.parent?.attributes.edgedefault;
      edges.add(`line ${element.line}`, [
        ...Object.entries({ source, target, label }),
        ...valuesOf(element),
        ['direction', direction],
      ]);
    },
    hyperedge(element) {
      const ends = descendants(element, 'endpoint').map(({ attributes }) => attributes.node);
      checkWidth(ends.length, `${file}, line ${element.line}`);
      for (const [source, target] of pairsOf(ends))
        edges.add(`line ${element.line}`, [...Object.entries({ source, target, form: 'pair' }), ...valuesOf(element)]);
    },
    graph: (element) => details.push(...valuesOf(element)),
  });
  return [detailsTable(file, details), nodes.build(), edges.build()];
}
