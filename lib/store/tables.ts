interface RecordTable {
  book: string;
  position: number;
  /** JSON */
  record: string;
}

/** The schema as the migrations leave it. `book` is a slug; `summary`, `details`, `skeleton` and `names` are JSON. */
export interface Tables {
  books: { slug: string; revision: string; updated_at: string; search_text: string; summary: string };
  outlines: { book: string; details: string; skeleton: string; names: string };
  characters: RecordTable;
  relations: RecordTable;
  images: { key: string; book: string; bytes: Uint8Array };
  kysely_migration: { name: string; timestamp: string };
}

/** The tables that hold a book besides its row in `books`. Removing a book and backing it up both go by this list. */
export const BOOK_TABLES = ['outlines', 'characters', 'relations', 'images'] as const;
