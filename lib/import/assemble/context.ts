import type { Findings } from '../findings';
import type { ImportOptions } from '../options';
import type { Chapters } from './chapters';

/** What every part of the assembly needs. */
export interface Context {
  options: ImportOptions;
  findings: Findings;
  chapters: Chapters;
  language: string;
}
