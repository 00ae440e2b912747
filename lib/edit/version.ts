/** How many earlier versions of each book are kept. */
export const MOST_VERSIONS = 20;

/** An entry of a book's history. */
export interface Version {
  number: number;
  /** `draft` is unpublished work that an import replaced. */
  kind: 'published' | 'draft';
  /** An ISO date. */
  madeAt: string;
  madeBy?: string;
  title: string;
  characters: number;
  relations: number;
}
