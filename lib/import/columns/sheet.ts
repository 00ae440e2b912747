import type { Holds, Row, Table } from '../table';
import { Column } from './column';
import { fieldsOf, matchHeader, type Field } from './fields';

/** A table whose header has been found, and whose columns are being given their meaning. */
export class Sheet {
  holds?: Holds;
  readonly columns: Column[];
  /** Rows of a table of relations that name a character who has none. */
  loners: Row[] = [];
  /** Neither a header nor a flag named the two ends of its relations. */
  hasGuessedEnds = false;

  constructor(
    readonly table: Table,
    readonly rows: Row[],
    readonly header?: string[],
    /** Rows above the table, such as a title. */
    readonly skipped: Row[] = [],
  ) {
    this.holds = table.holds;
    const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), header?.length ?? 0);
    // Converters spread a list over the columns "Aliases/0", "Aliases/1" and so on.
    const headerAt = (index: number): string => header?.[index]?.replace(/(?<=\p{L})\/\d+$/u, '') ?? '';
    this.columns = Array.from({ length: width }, (_, index) => new Column(index, headerAt(index), rows));
  }

  /** Those with values, and no meaning yet. */
  get free(): Column[] {
    return this.columns.filter(({ field, values }) => !field && values.length > 0);
  }

  column(field: Field): Column | undefined {
    return this.columns.find((column) => column.field === field && !column.isSpare);
  }

  /** Reads one field of any row. A missing column reads as empty. */
  reader(field: Field): (row: Row) => string {
    const index = this.column(field)?.index ?? -1;
    const spare = this.columns.findIndex((column) => column.field === field && column.isSpare);
    return index < 0 ? () => '' : ({ cells }) => cells[index] || (spare < 0 ? '' : (cells[spare] ?? ''));
  }

  /** The free columns whose headers suggest a field, the surest first. */
  named(field: Field): Column[] {
    const { holds } = this;
    return this.free
      .flatMap((column) => {
        const match = holds && matchHeader(column.header, holds, field);
        return match ? [{ column, ...match }] : [];
      })
      .sort((a, b) => a.rank - b.rank)
      .map(({ column }) => column);
  }

  isSure(column: Column, field: Field): boolean {
    return Boolean(this.holds && matchHeader(column.header, this.holds, field)?.isSure);
  }

  /** Gives a field to a column, unless a flag or an earlier guess has given it to another. */
  assign(field: Field, column: Column | undefined): void {
    if (column && !column.field && !this.column(field)) column.field = field;
  }

  /** Goes by headers alone. */
  assignAllNamed(): void {
    for (const field of this.holds ? fieldsOf(this.holds) : []) this.assignNamed(field);
  }

  /** Takes the column that is surely named for a field, or else one that may be and `fits`. */
  assignNamed(field: Field, fits: (column: Column) => boolean = () => false): void {
    this.assign(
      field,
      this.named(field).find((column) => this.isSure(column, field) || fits(column)),
    );
  }
}
