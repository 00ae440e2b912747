import path from 'node:path';
import { some } from '@/lib/book/phrases';
import type { Omission } from '../accounts';
import type { Cast } from '../assemble/cast';
import type { Member } from '../assemble/member';
import type { RowRelation } from '../assemble/relations';
import type { Column } from '../columns/column';
import type { Field } from '../columns/fields';
import type { Sheet } from '../columns/sheet';
import type { Correction } from '../options';

/** What the tables came to. */
export interface Result {
  cast: Cast;
  relations: readonly RowRelation[];
  sheets: readonly Sheet[];
  omissions: readonly Omission[];
  language: string;
}

/** A sign that the files were misread. */
export interface Suspicion {
  message: string;
  /** It touches too little of the book to stop the import, and is only a warning. */
  isSlight?: boolean;
  /** What may mend it. Each is tried before it is offered. */
  remedies?: Correction[];
}

export type Check = (result: Result) => Suspicion | undefined;

export const quoted = (members: readonly Pick<Member, 'name'>[]): string =>
  some(
    members.map(({ name }) => `"${name.slice(0, 40)}"`),
    3,
  );

export const headingOf = ({ header, index }: Column): string => (header ? `"${header}"` : `column ${index + 1}`);

/** The correction that gives some of a sheet's columns these meanings. */
export function meaning(sheet: Sheet, all: readonly Sheet[], columns: [Column, Field][]): Correction {
  const { file, name } = sheet.table;
  const others = all.filter((other) => other !== sheet && other.holds !== 'book');
  const table = name && others.some((other) => other.table.file === file) ? name : path.basename(file);
  return {
    column: columns.map(([{ index }, field]) => `${others.length > 0 ? `${table}:` : ''}${index + 1}=${field}`),
  };
}
