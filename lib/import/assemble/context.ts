import type { Findings } from '../findings';
import type { ImportOptions } from '../options';
import type { Row, Table } from '../table';
import type { Chapters } from './chapters';

/** What every part of the assembly needs. */
export interface Context {
  options: ImportOptions;
  findings: Findings;
  chapters: Chapters;
}

/** Where a record came from, for messages. */
export interface Origin {
  table: Table;
  row: Row;
}
