import { detailsTable, TableBuilder, type KeyValue, type Table } from '../table';
import { descendants, visitXml, type XmlElement } from './xml';

export function readGexf(xml: string, file: string): Table[] {
  const nodes = new TableBuilder({ file, name: 'nodes', holds: 'characters' });
  const edges = new TableBuilder({ file, name: 'edges', holds: 'relations', decimal: 'point' });
  const declared = { node: new Map<string, KeyValue>(), edge: new Map<string, KeyValue>() };
  const details: KeyValue[] = [];

  const valuesOf = (element: XmlElement, of: keyof typeof declared): KeyValue[] => [
    ...descendants(element, 'attvalue').map(({ attributes }): KeyValue => {
      const key = attributes.for ?? attributes.id ?? '';
      return [declared[of].get(key)?.[0] ?? key, attributes.value];
    }),
    ...declared[of].values(),
  ];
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
