import type { Group } from '@/lib/book/book';
import { isNumber, spellingOf } from '../cells';
import type { Sheet } from '../columns/sheet';
import { readColor } from './colors';
import type { Context } from './context';
import type { Member } from './member';

function tally(values: readonly (string | undefined)[]): [value: string, count: number][] {
  const counts = new Map<string, number>();
  for (const value of values) if (value) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([a, one], [b, other]) => other - one || (a < b ? -1 : 1));
}

function listedGroups(sheets: readonly Sheet[], { findings }: Context): Group[] {
  return sheets.flatMap((sheet) =>
    sheet.rows.map((row, at) => {
      const [id, name, color] = (['id', 'name', 'color'] as const).map((field) => sheet.reader(field)(row));

      return {
        id: id || name || `${at}`,
        name: name || id || `${at}`,
        color: readColor(color, { table: sheet.table, row }, findings),
      };
    }),
  );
}

/** Gephi and its like colour each community, and often keep nothing else of it. */
function groupByColor(members: readonly Member[]): void {
  const colors = tally(members.map(({ color }) => color));
  if (colors.length < 2 || colors.filter(([, count]) => count > 1).length * 2 <= colors.length) return;
  const numbers = new Map(colors.map(([color], at) => [color, `${at + 1}`]));
  for (const member of members) member.group = numbers.get(member.color ?? '');
}

/** Typed by hand, one group's name comes in several ways. */
const groupKeyOf = (name: string): string =>
  spellingOf(name)
    .replaceAll('’', "'")
    .replace(/(?<=\p{L})[.。]$/u, '');

/** Makes the groups that the members' cells name, and sets each member's `group` to its id. */
export function assignGroups(members: readonly Member[], sheets: readonly Sheet[], context: Context): Group[] {
  const listed = listedGroups(sheets, context);
  const groups = new Map(listed.map((group) => [group.id, group]));
  const { asWritten } = context.options;
  const keyOf = asWritten ? (name: string): string => name.toLowerCase() : groupKeyOf;
  const byName = new Map(listed.map((group) => [keyOf(group.name), group]));
  if (!asWritten && !members.some(({ group }) => group)) groupByColor(members);

  const own = new Map<Group, Member[]>();
  const groupIn = (cell: string): Group => {
    // ECharts points at a place in its list of categories.
    const group = groups.get(cell) ??
      byName.get(keyOf(cell)) ??
      (/^\d+$/.test(cell) ? listed[Number(cell)] : undefined) ?? { id: cell, name: cell };
    groups.set(group.id, group);
    byName.set(keyOf(group.name), group);
    return group;
  };
  for (const member of members) {
    for (const change of member.changes ?? []) change.group &&= groupIn(change.group).id;
    if (member.group === undefined) continue;
    const group = groupIn(member.group);
    member.group = group.id;
    if (!own.get(group)?.push(member)) own.set(group, [member]);
  }
  if (asWritten) return [...groups.values()];

  const start = [...groups.values()].some(({ name }) => /^0(\.0)?$/.test(name)) ? 1 : 0;
  for (const [group, its] of own) {
    const [color, count = 0] = tally(its.map((member) => member.color))[0] ?? [];
    if (count * 2 > its.length) group.color ??= color;
    for (const member of its) if (member.color === group.color) member.color = undefined;
    if (isNumber(group.name) && Number.isInteger(Number(group.name))) {
      const number = Number(group.name) + start;
      group.name = context.language.startsWith('zh') ? `第${number}组` : `Group ${number}`;
    }
  }
  return [...groups.values()];
}
