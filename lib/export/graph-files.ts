import { escapeUTF8 } from 'entities';
import type { Book, Character, Relation } from '@/lib/book/book';
import { changesColumn, characterColumns, RELATION_COLUMNS, type Cell, type Columns } from './tables';

/** A parser turns a plain line end or tab in an attribute into a space, and XML has no U+FFFE or U+FFFF. */
const escape = (cell: Cell): string =>
  escapeUTF8(String(cell ?? ''))
    .replace(/[\t\n]/g, (space) => `&#${space.charCodeAt(0)};`)
    .replace(/[\ufffe\uffff]/g, '');

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

const without = <Row>(columns: Columns<Row>, ...headers: string[]): Columns<Row> =>
  columns.filter(([header]) => !headers.includes(header));

/** Each filled cell of a row, with its column's position. */
const cellsOf = <Row>(columns: Columns<Row>, row: Row): [at: number, text: string][] =>
  columns.flatMap(([, , cellOf], at): [number, string][] => {
    const text = escape(cellOf(row));
    return text ? [[at, text]] : [];
  });

function colorsOf({ groups }: Book): (character: Character) => string | undefined {
  const colors = new Map(groups.map(({ id, color }) => [id, color]));
  return ({ color, group = '' }) => color ?? colors.get(group);
}

const typeOf = (header: string, whole: string): string =>
  header === 'Weight' ? 'double' : /(First|Last) chapter/.test(header) ? whole : 'string';
const attribute = (name: string, value: Cell): string => (value === undefined ? '' : ` ${name}="${escape(value)}"`);

export function toGexf(book: Book): string {
  const nodeColumns = [...without(characterColumns(book), 'ID', 'Name', 'Colour'), changesColumn(book)];
  const edgeColumns = without(RELATION_COLUMNS, 'Source', 'Target', 'Label', 'Weight');
  const colorOf = colorsOf(book);
  const declare = <Row>(of: string, columns: Columns<Row>): string[] => [
    `<attributes class="${of}">`,
    ...columns.map(
      ([header], at) => `  <attribute id="${of}${at}" title="${header}" type="${typeOf(header, 'integer')}"/>`,
    ),
    '</attributes>',
  ];
  const values = <Row>(of: string, columns: Columns<Row>, row: Row): string => {
    const cells = cellsOf(columns, row).map(([at, text]) => `<attvalue for="${of}${at}" value="${text}"/>`);
    return cells.length > 0 ? `<attvalues>${cells.join('')}</attvalues>` : '';
  };
  const node = (character: Character): string => {
    const [r, g, b] =
      colorOf(character)
        ?.match(/\w\w/g)
        ?.map((hex) => parseInt(hex, 16)) ?? [];
    const color = r === undefined ? '' : `<viz:color r="${r}" g="${g}" b="${b}"/>`;
    return `  <node${attribute('id', character.id)}${attribute('label', character.name)}>${values('node', nodeColumns, character)}${color}</node>`;
  };
  const edge = (relation: Relation, id: number): string => {
    const { source, target, label, weight } = relation;
    const attributes = Object.entries({ id, source, target, label, weight }).map(([name, value]) =>
      attribute(name, value),
    );
    return `  <edge${attributes.join('')}>${values('edge', edgeColumns, relation)}</edge>`;
  };
  return [
    DECLARATION,
    '<gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz" version="1.3">',
    `<meta><creator>Dramatis</creator><description>${escape(book.synopsis)}</description></meta>`,
    '<graph defaultedgetype="directed">',
    ...declare('node', nodeColumns),
    ...declare('edge', edgeColumns),
    '<nodes>',
    ...book.characters.map(node),
    '</nodes>',
    '<edges>',
    ...book.relations.map(edge),
    '</edges>',
    '</graph>',
    '</gexf>\n',
  ].join('\n');
}

export function toGraphml(book: Book): string {
  const graphColumns: Columns<Book> = (
    ['title', 'author', 'language', 'synopsis', 'credit', 'opening', 'protagonist'] as const
  ).map((field) => [field, 0, () => book[field]]);
  // Gephi and yEd show the attribute called "label".
  const nodeColumns: Columns<Character> = [
    ['label', 0, ({ name }) => name],
    ['color', 0, colorsOf(book)],
    ...without(characterColumns(book), 'ID', 'Name', 'Colour'),
    changesColumn(book),
  ];
  const edgeColumns = without(RELATION_COLUMNS, 'Source', 'Target');
  const declare = <Row>(of: string, columns: Columns<Row>): string[] =>
    columns.map(
      ([header], at) =>
        `<key id="${of}${at}" for="${of}" attr.name="${header.toLowerCase()}" attr.type="${typeOf(header, 'int')}"/>`,
    );
  const data = <Row>(of: string, columns: Columns<Row>, row: Row): string =>
    cellsOf(columns, row)
      .map(([at, text]) => `<data key="${of}${at}">${text}</data>`)
      .join('');
  return [
    DECLARATION,
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...declare('graph', graphColumns),
    ...declare('node', nodeColumns),
    ...declare('edge', edgeColumns),
    '<graph edgedefault="directed">',
    `  ${data('graph', graphColumns, book)}`,
    ...book.characters.map((each) => `  <node${attribute('id', each.id)}>${data('node', nodeColumns, each)}</node>`),
    ...book.relations.map(
      (each) =>
        `  <edge${attribute('source', each.source)}${attribute('target', each.target)}>${data('edge', edgeColumns, each)}</edge>`,
    ),
    '</graph>',
    '</graphml>\n',
  ].join('\n');
}
