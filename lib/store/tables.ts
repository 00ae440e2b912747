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
}
