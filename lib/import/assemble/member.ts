import type { Character, Passage } from '@/lib/book/book';
import { toId } from '@/lib/book/ids';
import { isListCell, isNothing, itemsOf, toKey, toPassages } from '../cells';
import type { Field } from '../columns/fields';
import type { Sheet } from '../columns/sheet';
import { placeOf, type Origin } from '../table';
import { changesIn } from './dated-cells';
import { readColor } from './colors';
import type { Context } from './context';

/** A character as the tables give it: `id` is its key there, and `group` the text of a cell. */
export type Member = Character & { origin: Origin };

const withoutRepeats = (passages: Passage[], name: string): Passage[] =>
  passages.filter(
    ({ text }, at) => text !== name && !isNothing(text) && passages.findIndex((other) => other.text === text) === at,
  );

export function toMember(sheet: Sheet, origin: Origin, { options, chapters, findings }: Context): Member {
  const clean = options.asWritten ? String : toKey;
  const { row } = origin;
  const cellsOf = (field: Field): string[] =>
    sheet.columns.flatMap((column) => (column.field === field && row.cells[column.index]) || []);
  const text = (field: Field): string | undefined =>
    cellsOf(field).find((cell) => options.asWritten || !isNothing(cell));
  const first = (field: Field): string | undefined => {
    const cell = text(field);
    return cell === undefined || options.asWritten ? cell : itemsOf(cell, /\n/)[0];
  };
  const name = clean([...cellsOf('name'), ...cellsOf('firstName'), ...cellsOf('lastName')].join(' '));
  const id = clean(cellsOf('id')[0] ?? '') || name;
  const passages = (field: Field): Passage[] => cellsOf(field).flatMap(toPassages);
  // "Addie, the Gull" is two aliases, unless the cell has its own lines or items.
  const aliases = cellsOf('aliases').flatMap((cell) =>
    options.asWritten || isListCell(cell) || cell.includes('\n')
      ? toPassages(cell)
      : toPassages(itemsOf(cell).join('\n')),
  );

  // Someone who has no name may be known by what they are called.
  const standIn =
    id && !name && sheet.column('name') && !options.asWritten
      ? aliases.find(({ text, from }) => !from && !isNothing(text))?.text
      : undefined;
  const tidy = (list: Passage[]): Passage[] =>
    options.asWritten ? list : withoutRepeats(list, name || (standIn ?? ''));
  return {
    id,
    name: name || standIn || id,
    shortName: first('shortName'),
    monogram: first('monogram'),
    group: first('group'),
    color: readColor(first('color'), origin, findings),
    portrait: first('portrait')?.replace(/^image:\/\//, ''),
    aliases: tidy(aliases),
    description: tidy(passages('description')),
    changes: changesIn(text('changes'), origin, findings),
    formerIds: itemsOf(text('formerIds') ?? ''),
    from: chapters.read(cellsOf('from')[0] ?? '', origin),
    mentions: text('mentions')?.match(/\d+/g)?.map(Number),
    origin,
  };
}

/** Adds what another row says of the same character. */
export function addTo(known: Member, more: Member, { findings }: Context): void {
  const [one = '', other = ''] = [known.name, more.name].map(toId).sort((a, b) => a.length - b.length);
  if (!other.includes(one) && more.name !== more.id && known.name !== known.id)
    findings.fault(placeOf(more.origin.table, more.origin.row), `"${more.id}" is already the id of ${known.name}`);
  for (const field of ['shortName', 'monogram', 'group', 'color', 'portrait'] as const) known[field] ??= more[field];
  for (const field of ['aliases', 'description'] as const) {
    // What a later row says is known no earlier than that row's own chapter.
    const isLater = (more.from ?? 0) > (known.from ?? Infinity);
    const dated = (member: Member, applies: boolean): Passage[] =>
      member[field].map(({ from, ...passage }) => ({ ...passage, from: from ?? (applies ? member.from : undefined) }));
    known[field] = withoutRepeats(
      [...dated(known, (more.from ?? Infinity) < (known.from ?? 0)), ...dated(more, isLater)],
      known.name,
    );
  }
  known.from = known.from && more.from ? Math.min(known.from, more.from) : (known.from ?? more.from);
}
