import type { Reading } from './table';

/** Each overrides a guess. docs/importing.md explains them as flags. */
export interface ImportOptions {
  slug?: string;
  title?: string;
  language?: string;
  /** An id or a name. */
  protagonist?: string;
  reading?: Reading;
  /** Labels that the owner says are roles, as in "Tom is Ada's LABEL". */
  role?: string[];
  /** Joins those who share a scene of a play. By default, only where the play states no relations. */
  scenes?: boolean;
  /** Each as `[TABLE:]COLUMN=FIELD`. */
  column?: string[];
  header?: boolean;
  /** A blank in place of a row's first character means the one above. */
  fillDown?: boolean;
  encoding?: string;
  separator?: string;
  decimal?: 'comma' | 'point';
  /** Nothing is tidied, split, merged or inferred. */
  asWritten?: boolean;
  /** The result is imported even if it looks misread. */
  accept?: boolean;
  /** A cast that is drafted from a novel gets sentences of it as descriptions. */
  quotes?: boolean;
  fetchImages?: boolean;
  allowPrivateAddresses?: boolean;
  /**
   * For files that a stranger gave. Nothing outside this folder is read, even through a symbolic link, and no private
   * address is fetched, whatever `allowPrivateAddresses` says.
   */
  confineTo?: string;
  /** `isLong` if the step is sure to take a while. */
  onProgress?: (step: string, isLong?: boolean) => void;
}

/** The options that choose between the readings of some files. */
export type Correction = Pick<ImportOptions, 'column' | 'reading' | 'fillDown' | 'accept'>;

/** The options with a correction on top. Columns that were named before stay so. */
export const corrected = <Options extends Correction>(options: Options, correction: Correction): Options => ({
  ...options,
  ...correction,
  ...(correction.column && { column: [...(options.column ?? []), ...correction.column] }),
});
