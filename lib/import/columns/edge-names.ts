// Cytoscape's table of edges has no columns for the ends. It names each edge "Tom (father) Ada" instead.
import { termOf } from '../meaning/terms';
import { rowFrom } from '../table';
import { headerPairs, namesPeople } from './end-headers';
import { keyOf } from './fields';
import { Sheet } from './sheet';

type Parts = [source: string, target: string, interaction: string];

export const isNameHeader = (header: string): boolean => /^(shared)?name$/.test(keyOf(header));

/** Names may have brackets of their own. A cell that can still be parted in two ways is not parted. */
function partsOf(cell: string, interaction: string): Parts | undefined {
  const at = interaction ? cell.indexOf(` (${interaction}) `) : -1;
  if (at > 0) return [cell.slice(0, at), cell.slice(at + interaction.length + 4), interaction];
  const ways = [...cell.matchAll(/ \(([^()]*)\)(?= [^(])/g)].map(({ 0: { length }, 1: word = '', index }): Parts => [
    cell.slice(0, index),
    cell.slice(index + length + 1),
    word,
  ]);
  const [only, rival] = ways.length > 1 ? ways.filter(([, , word]) => termOf(word)) : ways;
  return rival ? undefined : only;
}

/** As against a cast of people such as "Margaret (Meg) March". */
function areEdges(parts: readonly Parts[]): boolean {
  const sources = new Set(parts.map(([source]) => source));
  const words = parts.map(([, , word]) => word);
  return (
    words.filter((word) => termOf(word)).length * 2 > words.length ||
    (parts.some(([, target]) => sources.has(target)) && !words.some((word) => /\p{Lu}\p{Ll}/u.test(word)))
  );
}

/** The same table, with its ends and their interaction in further columns. */
export function fromEdgeNames({ table, rows, header = [], skipped, columns, free }: Sheet): Sheet[] | undefined {
  const name = free.find((column) => isNameHeader(column.header) && column.mostly((cell) => /\S \(.*\) \S/.test(cell)));
  if (!name || table.holds === 'characters' || headerPairs(header).some(namesPeople)) return undefined;
  const interaction = free.find((column) => /^(shared)?interaction$/.test(keyOf(column.header)));
  const parts = rows.map(({ cells }) => partsOf(cells[name.index] ?? '', cells[interaction?.index ?? -1] ?? ''));
  if (!interaction && !areEdges(parts.filter((each) => each !== undefined))) return undefined;
  const added = interaction ? ['Source', 'Target'] : ['Source', 'Target', 'Interaction'];
  const widen = (cells: string[], more: string[] = []): string[] => [
    ...columns.map(({ index }) => cells[index] ?? ''),
    ...more.slice(0, added.length),
  ];
  const widened = rows.map((row, nth) => rowFrom(row, widen(row.cells, parts[nth])));
  return [new Sheet({ ...table, holds: 'relations' }, widened, widen(header, added), skipped)];
}
