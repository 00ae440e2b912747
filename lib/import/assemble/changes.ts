import type { Sheet } from '../columns/sheet';
import { placeOf } from '../table';
import type { Cast } from './cast';
import type { Context } from './context';

/** Gives each row of a Changes sheet to its character. A group stays the text of its cell, as a member's own does. */
export function readChanges(sheets: readonly Sheet[], cast: Cast, { chapters, findings }: Context): void {
  for (const sheet of sheets) {
    const { table } = sheet;
    const readers = (['id', 'from', 'name', 'shortName', 'group', 'portrait'] as const).map((field) =>
      sheet.reader(field),
    );
    for (const row of sheet.rows) {
      const [who = '', when = '', name, shortName, group, portrait] = readers.map((read) => read(row) || undefined);
      const [member, from] = [cast.find(who), chapters.read(when, { table, row })];
      if (!member) findings.fault(placeOf(table, row), `"${who}" is none of the characters`);
      else if (!from) findings.fault(placeOf(table, row), 'a change needs its first chapter');
      else (member.changes ??= []).push({ from, name, shortName, group, portrait });
    }
  }
}
