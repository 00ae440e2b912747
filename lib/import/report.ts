import type { Book, Relation } from '@/lib/book/book';
import { InputError } from '@/lib/book/input-error';
import { sentenceOf } from '@/lib/book/sentence';
import { itemsOf } from './cells';
import type { Sheet } from './columns/sheet';
import { termOf } from './meaning/terms';
import type { Correction } from './options';
import { nameOf, type Holds } from './table';

export interface TableReport {
  table: string;
  /** Absent for a table that was not read. */
  holds?: Holds;
  rows: number;
  hasHeader: boolean;
  /** The text of rows above the table, such as a title. */
  skipped: string[];
  /** `column` counts from 1. `field` is absent for one that was not used. */
  columns: { column: number; header?: string; field?: string; samples: string[] }[];
}

/** One way to read some files, and what it makes of them. */
export interface Choice {
  correction: Correction;
  characters: number;
  relations: number;
  /** The first few. */
  names: string[];
  sentence?: string;
}

/** A refusal of files whose tables could be read. Other meanings for their columns may mend it. */
export class TablesError extends InputError {
  constructor(
    message: string,
    readonly tables: TableReport[],
    /** The likely readings, each of which has been tried. */
    readonly choices: Choice[] = [],
  ) {
    super(message);
  }
}

export const describeSheets = (sheets: readonly Sheet[]): TableReport[] =>
  sheets.map(({ table, holds, rows, header, skipped, columns }) => ({
    table: nameOf(table),
    holds,
    rows: rows.length,
    hasHeader: header !== undefined,
    skipped: skipped.map(({ cells }) => cells.join(' ').trim()),
    columns: (holds === 'book' ? [] : columns)
      .filter(({ values }) => values.length > 0)
      .map(({ index, header, field, values }) => ({
        column: index + 1,
        header: header || undefined,
        field: field === 'ignore' ? undefined : field,
        samples: values.slice(0, 3).map((cell) => itemsOf(cell, /\n/).join(', ').slice(0, 80)),
      })),
  }));

/** Three relations as the pages will word them, chosen so that a wrong reading is easy to see. */
export function sampleSentences({ relations, characters, protagonist, language }: Book): string[] {
  const names = new Map(characters.map(({ id, name }) => [id, name]));
  const byLabel = new Map<string, Relation>();
  const uses = new Map<string | undefined, number>();
  const isFamiliar = ({ source, target }: Relation): boolean => source === protagonist || target === protagonist;
  for (const relation of relations) {
    uses.set(relation.label, (uses.get(relation.label) ?? 0) + 1);
    const kept = relation.label && byLabel.get(relation.label);
    if (relation.label && (!kept || (isFamiliar(relation) && !isFamiliar(kept)))) byLabel.set(relation.label, relation);
  }
  const clarity = (relation: Relation): number =>
    (relation.form !== 'pair' && relation.label !== relation.inverse ? 4 : 0) +
    (isFamiliar(relation) ? 2 : 0) +
    (termOf(relation.label ?? '')?.kind ? 1 : 0) +
    Math.log10(uses.get(relation.label) ?? 1);
  const best = [...byLabel.values()].slice(0, 500).sort((a, b) => clarity(b) - clarity(a));
  const spare = relations.filter(({ label }) => label).slice(0, 3);
  // Chinese runs on without spaces, which makes names hard to pick out in a terminal.
  const apart = (word = ''): string => (/^zh\b/i.test(language) ? ` ${word} ` : word);
  return [...new Set([...best.slice(0, 3), ...spare])].slice(0, 3).map(({ source, target, label, form }) =>
    sentenceOf(
      { subject: apart(names.get(source)), object: apart(names.get(target)), label: apart(label), form },
      language,
    )
      .replace(/ +/g, ' ')
      .trim(),
  );
}
