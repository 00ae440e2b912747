import type { Part } from '@/lib/edit/rows';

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

  /** `version` counts saves. `published_version` is the one that readers have, or -1. */
  editor_drafts: {
    book: string;
    epoch: string;
    version: number;
    published_version: number;
    updated_at: string;
    updated_by?: string | null;
    published_by?: string | null;
    /** JSON: the `Handwork` of the version that readers have. */
    published_handwork?: string | null;
  };
  /** The records of drafts, as JSON, each with the version at which it last changed. */
  editor_rows: { book: string; part: Part | 'replies'; key: string; version: number; record: string | null };
  editor_images: { book: string; key: string; added_at: string; bytes: Uint8Array };
  /** `bytes` is the book as gzipped JSON, and `pictures` lists the keys of its images. */
  editor_versions: { book: string; number: number; summary: string; pictures: string; bytes: Uint8Array };

  /** These three are Better Auth's, and have more columns. */
  editor_users: { id: string; name: string; email: string };
  editor_sessions: { userId: string };
  editor_accounts: { userId: string };
  editor_owners: { user_id: string };
  editor_grants: { user_id: string; book: string };
  editor_invitations: { token_hash: string; offer: string; expires_at: string };
  editor_attempts: { email: string; made_at: string; address?: string | null; pass?: string | null };
  /** Who has signed in on which browser. */
  editor_browsers: { token_hash: string; user_id: string; seen_at: string };
  editor_secrets: { name: string; value: string };
}

/** The tables that hold a book besides its row in `books`. Removing a book and backing it up both go by this list. */
export const BOOK_TABLES = ['outlines', 'characters', 'relations', 'images'] as const;

/** Those that hold a book's draft and history. */
export const EDITOR_TABLES = ['editor_drafts', 'editor_rows', 'editor_images', 'editor_versions'] as const;
