import { InputError } from '@/lib/book/input-error';
import { LIMITS } from '@/lib/book/schema';
import { spellingOf, toKey } from '../cells';
import type { Column } from '../columns/column';
import type { Sheet } from '../columns/sheet';
import { placeOf, settle, type Origin } from '../table';
import type { Context } from './context';
import { addTo, toMember, type Member } from './member';

const looseKeyOf = (name: string): string => spellingOf(name).replace(/[\s_-]/g, '');

/** A spelling that several share leads to nobody. */
function bySpelling(
  members: readonly Member[],
  namesOf: (member: Member) => string[],
): Map<string, Member | undefined> {
  const found = new Map<string, Member | undefined>();
  for (const member of members)
    for (const key of new Set(namesOf(member).map(looseKeyOf))) found.set(key, found.has(key) ? undefined : member);
  return found;
}

/** Everyone in the tables, and the ways in which a cell can refer to them. */
export class Cast {
  private readonly byKey = new Map<string, Member>();
  private readonly byName = new Map<string, Member[]>();
  private readonly byRow: (Member | undefined)[] = [];
  private readonly ofRow = new Map<Origin['row'], Member>();
  private bySpelling?: Map<string, Member | undefined>;
  /** Those who are named in a relation, but in no table of characters. */
  readonly unlisted: Member[] = [];

  constructor(
    sheets: readonly Sheet[],
    private readonly context: Context,
  ) {
    // Those with ids first, so that the others can add to them by name.
    for (const sheet of [...sheets].sort((a, b) => Number(!a.column('id')) - Number(!b.column('id')))) this.read(sheet);
  }

  get members(): Member[] {
    return [...this.byKey.values()];
  }

  /** Whether any table lists characters. */
  get hasList(): boolean {
    return this.byRow.length > 0;
  }

  memberIn(row: Origin['row']): Member | undefined {
    return this.ofRow.get(row);
  }

  find(reference: string): Member | undefined {
    const key = this.clean(reference);
    // A spreadsheet or pandas may have turned the id 7 into 7.0.
    return this.byKey.get(key) ?? this.byName.get(key)?.[0] ?? this.byKey.get(key.replace(/^(\d+)\.0$/, '$1'));
  }

  /** "ada_quill" and "ADA QUILL" mean the listed Ada Quill, and so does her alias, if they fit nobody else. */
  private findLoosely(reference: string): Member | undefined {
    if (!this.hasList || this.context.options.asWritten) return undefined;
    if (!this.bySpelling) {
      const listed = [...new Set(this.ofRow.values())];
      this.bySpelling = new Map([
        // A dated alias is a secret, which a relation under that name would give away.
        ...bySpelling(listed, ({ aliases }) => aliases.flatMap(({ text, from }) => (from ? [] : text))),
        ...bySpelling(listed, ({ id, name }) => [id, name]),
      ]);
    }
    return this.bySpelling.get(looseKeyOf(this.clean(reference)));
  }

  /** The numbers in these columns that are nobody's id, where most are somebody's. They would make poor names. */
  strayIdsIn(columns: readonly Column[]): Set<string> {
    const numbers = this.hasNumbersAsIds()
      ? [...new Set(columns.flatMap(({ distinct }) => [...distinct]))].filter((cell) => /^\d+$/.test(cell))
      : [];
    const strays = numbers.filter((cell) => !this.byKey.has(cell));
    const isNamed = this.byRow[0]?.name !== this.byRow[0]?.id;
    return new Set(
      isNamed && strays.length * 10 < numbers.length && this.firstPositionIn(columns) === undefined ? strays : [],
    );
  }

  /** The number of the list's first place, if these columns point at places in it. d3 and ECharts do. */
  private firstPositionIn(columns: readonly Column[]): number | undefined {
    const references = columns.flatMap(({ distinct }) => [...distinct]);
    const positions = references.every((cell) => /^\d+$/.test(cell)) ? references.map(Number) : [];
    // R and people count from 1.
    const first = positions.includes(this.byRow.length) && !positions.includes(0) ? 1 : 0;
    const isByPosition =
      positions.filter((position) => this.byRow[position - first]).length >
        references.filter((cell) => this.byKey.has(cell)).length &&
      (first === 0 || !this.hasNumbersAsIds());
    return isByPosition ? first : undefined;
  }

  /** Makes the function that finds whom a cell of these columns means, adding anyone new. */
  resolverFor(columns: readonly Column[]): (cell: string, origin: Origin, name?: string) => Member | undefined {
    const first = this.firstPositionIn(columns);
    const isByPosition = first !== undefined;
    const { findings, options } = this.context;

    return (cell, origin, name) => {
      const member =
        isByPosition && !options.asWritten
          ? this.byRow[Number(cell) - first]
          : (this.find(cell) ?? this.findLoosely(cell));
      const key = this.clean(cell);
      if (member && member.id !== key && (this.byName.get(key)?.length ?? 0) > 1)
        findings.warn(`several characters are called "${key}", and ${member.id} was taken. Use an id to choose.`, {
          at: origin,
          kind: 'shared names',
        });
      if (member) return member;
      if (isByPosition || (options.asWritten && this.hasList)) {
        findings.fault(
          placeOf(origin.table, origin.row),
          `"${key}" is none of the ${this.byRow.length} characters listed`,
        );
        return undefined;
      }
      const added = this.add({
        id: key,
        name: this.clean(name || cell),
        aliases: [],
        description: [],
        formerIds: [],
        origin,
      });
      if (this.hasList) this.unlisted.push(added);
      return added;
    };
  }

  private hasNumbersAsIds(): boolean {
    return /^\d+$/.test(this.byRow[0]?.id ?? '');
  }

  private clean(cell: string): string {
    return this.context.options.asWritten ? cell : toKey(cell);
  }

  private add(member: Member): Member {
    if (this.byKey.size >= LIMITS.characters)
      throw new InputError(
        `${placeOf(member.origin.table, member.origin.row)}: a book may have ${LIMITS.characters} characters, and this is one more`,
      );
    this.byKey.set(member.id, member);
    // Two are enough to know that a name is shared. The lower id comes first, whatever the order of rows.
    const namesakes = [...(this.byName.get(member.name) ?? []), member].sort((a, b) => (a.id < b.id ? -1 : 1));
    this.byName.set(member.name, namesakes.slice(0, 2));
    return member;
  }

  private read(sheet: Sheet): void {
    const { findings } = this.context;
    const nameOf = sheet.column('name') && sheet.reader('name');
    for (const row of sheet.rows) {
      const origin = { table: sheet.table, row };
      const read = toMember(sheet, origin, this.context);
      const known = sheet.column('id') ? this.byKey.get(read.id) : this.find(read.id);
      const member = known ?? (read.id ? this.add(read) : undefined);
      this.byRow.push(member);
      if (member) {
        this.ofRow.set(row, member);
        settle(row, 'used');
      } else findings.skip(origin, 'without a name', 'has no name, and was skipped.', { kind: 'rows without a name' });
      if (member && !known && nameOf?.(row) === '' && member.name === member.id)
        findings.warn(`has no name, so its id "${member.id}" is shown.`, { at: origin, kind: 'ids shown as names' });
      if (known) addTo(known, read, this.context);
    }
  }
}
