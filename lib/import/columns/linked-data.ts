// The results of a query to Wikidata: a column of addresses, `father`, has a column of names, `fatherLabel`.
import { termOf } from '../meaning/terms';
import { rowFrom, settle, type Row } from '../table';
import type { Column } from './column';
import { matchHeader } from './fields';
import { Sheet } from './sheet';

interface Entity {
  addresses: Column;
  names: Column;
}

/** The TSV of a query keeps SPARQL's own marks: `?item`, `<address>` and `"text"@en`. */
const bare = (cell = ''): string =>
  cell.replace(/^\?(?=\w)|^<(?=http)|(?<=^<http.*)>$/g, '').replace(/^"?(.*?)"?@[a-z-]+$/s, '$1');
const isAddress = (cell: string): boolean => /^<?https?:\/\/\S+$/.test(cell);
/** Wikidata's way to say that there is a father, and that nobody knows who. */
const isUnknown = (cell: string): boolean => cell.includes('/.well-known/genid/');

function entitiesIn({ free }: Sheet): Entity[] {
  return free.flatMap((addresses) => {
    const names = free.find(({ header }) => addresses.header && header === `${addresses.header}Label`);
    return names && addresses.mostly(isAddress) ? [{ addresses, names }] : [];
  });
}

const cellIn = ({ cells }: Row, { index }: Column): string => (isUnknown(cells[index] ?? '') ? '' : bare(cells[index]));

/** A table of everyone named, and a table of relations if a column holds their labels. */
export function fromLinkedData(sheet: Sheet): Sheet[] | undefined {
  const { table, rows, free } = sheet;
  const [subject, ...others] = entitiesIn(sheet);
  if (!subject) return undefined;
  const label = free.find(
    (column) =>
      column.mostly((cell) => termOf(bare(cell))?.isExact) &&
      !others.some(({ addresses, names }) => names === column && termOf(bare(addresses.header))),
  );
  const object = label && others.find(({ names }) => names !== label && !termOf(bare(names.header).slice(0, -5)));
  const people = object
    ? [object]
    : others.filter(({ addresses }) => {
        const header = bare(addresses.header);
        const isGroup = matchHeader(header, 'characters', 'group');
        return !isGroup && (termOf(header) ?? addresses.mostly((cell) => subject.addresses.distinct.has(cell)));
      });

  // Of anything but a person, the name is all that counts.
  const spent = [subject, ...(object ? [object] : [])].flatMap(({ addresses, names }) => [addresses, names]);
  for (const entity of others) spent.push(people.includes(entity) ? entity.names : entity.addresses);
  const kept = free.filter((column) => !spent.includes(column) && !(object && column === label));
  const own = bare(subject.addresses.header);
  const headers = kept.map(({ header }) =>
    bare(header)
      .replace(`${own}AltLabel`, 'Aliases')
      .replace(`${own}Description`, 'Description')
      .replace(/Label$/, ''),
  );
  const named = (row: Row, { addresses, names }: Entity): string[] => [cellIn(row, addresses), cellIn(row, names)];
  const members = [
    ...rows.map((row) => rowFrom(row, [...named(row, subject), ...kept.map((column) => cellIn(row, column))])),
    ...people.flatMap((entity) => rows.map((row) => rowFrom(row, named(row, entity)))),
  ].filter(({ cells: [address] }) => address);
  for (const row of rows) if (!cellIn(row, subject.addresses)) settle(row, { reason: 'without a name' });
  const cast = new Sheet({ ...table, holds: 'characters' }, members, ['ID', 'Name', ...headers]);
  if (!object) return [cast];
  const links = rows.map((row) =>
    rowFrom(
      row,
      [subject.addresses, object.addresses, label].map((column) => cellIn(row, column)),
    ),
  );
  const relations = { ...table, name: 'statements', holds: 'relations', reading: 'target-is' } as const;
  return [cast, new Sheet(relations, links, ['Source', 'Target', 'Label'])];
}
