import { sql } from 'kysely';
import { countChapters, type Book } from '@/lib/book/book';
import { fold } from '@/lib/search/fold';
import type { Database, Tables } from './tables';

/** `chapters`, `characters` and `relations` are counts. */
export interface BookSummary extends Pick<Book, 'slug' | 'title' | 'author' | 'language' | 'synopsis' | 'cover'> {
  chapters: number;
  characters: number;
  relations: number;
  updatedAt: Date;
}

export type BookStamp = Pick<BookSummary, 'slug' | 'characters' | 'updatedAt'>;

export interface ListQuery {
  /** Words that must all occur in the title or the author's name. */
  q?: string;
  offset?: number;
  limit?: number;
}

export interface BookList {
  books: BookSummary[];
  /** How many match, on all pages. */
  total: number;
}

/** PostgreSQL's text cannot hold a NUL. */
const searchable = (text: string): string => fold(text).replaceAll('\0', ' ');

/** The columns of `books` that the catalogue reads. */
export function toCatalogueRow(book: Book): Omit<Tables['books'], 'id' | 'revision' | 'updated_at'> {
  const { slug, title, author, language, synopsis, cover } = book;
  const counts = {
    chapters: countChapters(book),
    characters: book.characters.length,
    relations: book.relations.length,
  };
  return {
    slug,
    character_count: counts.characters,
    // An index entry has a limited size.
    sort_key: [...searchable(title)].slice(0, 100).join(''),
    search_text: searchable(`${title} ${author ?? ''}`),
    summary: JSON.stringify({ slug, title, author, language, synopsis, cover, ...counts }),
  };
}

export async function listBooks(database: Database, { q = '', offset = 0, limit }: ListQuery): Promise<BookList> {
  let matches = database.selectFrom('books');
  for (const word of new Set(searchable(q).match(/\S+/g))) {
    const pattern = `%${word.replace(/[!%_]/g, '!$&')}%`;
    matches = matches.where(sql<boolean>`search_text like ${pattern} escape '!'`);
  }
  const counted = await matches.select((query) => query.fn.countAll().as('total')).executeTakeFirstOrThrow();
  const total = Number(counted.total);
  if (offset >= total) return { books: [], total };
  const rows = await matches
    .select(['summary', 'updated_at'])
    .orderBy('sort_key')
    .orderBy('slug')
    .limit(Math.min(limit ?? total, total))
    .offset(offset)
    .execute();
  return { books: rows.map((row) => ({ ...JSON.parse(row.summary), updatedAt: new Date(row.updated_at) })), total };
}

export async function stampBooks(database: Database): Promise<BookStamp[]> {
  const rows = await database
    .selectFrom('books')
    .select(['slug', 'character_count', 'updated_at'])
    .orderBy('slug')
    .execute();
  return rows.map((row) => ({ slug: row.slug, characters: row.character_count, updatedAt: new Date(row.updated_at) }));
}
