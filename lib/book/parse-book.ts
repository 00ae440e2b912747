import type { z } from 'zod';
import type { Book } from './book';
import { toId, toIds } from './ids';
import type { Fault } from './input-error';
import { indexByKey, referenceFaults } from './references';
import { bookFileSchema, FORMAT, type BookFile } from './schema';

export interface Parsed {
  /** Absent if there are faults. */
  book?: Book;
  faults: Fault[];
  warnings: string[];
}

/** Gives the final id of whatever a reference names. */
function resolver(records: readonly { id?: string; name?: string }[]): (reference: string) => string {
  const keys = records.map(({ id, name = '' }) => id ?? name);
  const [ids, index] = [toIds(keys), indexByKey(records)];
  return (reference) => ids.get(keys[index.get(reference) ?? -1] ?? '') ?? reference;
}

function toBook(file: BookFile, warnings: string[]): Book {
  const { slug, title, author, language, synopsis, credit, cover, chapters, opening, protagonist } = file;
  const [characterId, groupId] = [resolver(file.characters), resolver(file.groups)];
  const relations = file.relations.flatMap((relation, position) => {
    const [source, target] = [characterId(relation.source), characterId(relation.target)];
    if (source === target) warnings.push(`relations[${position}] joins "${source}" to itself, and was skipped`);
    return source === target ? [] : [{ ...relation, source, target }];
  });
  return {
    slug: toId(slug ?? title),
    title,
    author,
    language: language ?? (/^[\p{Script=Han}\P{L}]*\p{Script=Han}[\p{Script=Han}\P{L}]*$/u.test(title) ? 'zh' : 'en'),
    synopsis,
    credit,
    cover,
    chapters,
    opening,
    protagonist: protagonist && characterId(protagonist),
    groups: file.groups.map(({ id, name, color }) => ({
      id: groupId(id ?? name ?? ''),
      name: name ?? id ?? '',
      color,
    })),
    characters: file.characters.map(({ id, ...character }) => ({
      id: characterId(id ?? character.name),
      ...character,
      group: character.group && groupId(character.group),
      ...(character.changes && {
        changes: character.changes.map((change) => ({ ...change, group: change.group && groupId(change.group) })),
      }),
      formerIds: character.formerIds.map(toId),
    })),
    relations,
  };
}

const placeOf = (path: readonly PropertyKey[]): string =>
  path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`))
    .join('')
    .slice(1) || 'the top level';

/** Undefined leaves zod's own words. */
function causeOf(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'is missing';
  if (issue.code !== 'too_big') return undefined;
  if (issue.origin === 'string') return `is longer than ${issue.maximum} characters`;
  return issue.origin === 'array' ? `has more than ${issue.maximum} items` : `is more than ${issue.maximum}`;
}

/** Checks the JSON of a book file and, if it is sound, makes a book of it. */
export function parseBook(json: unknown): Parsed {
  const format = (json as { format?: unknown } | null)?.format;
  if (typeof format === 'number' && format > FORMAT) {
    const cause = `${format} is newer than format ${FORMAT}, the highest that this version knows; upgrade Dramatis`;
    return { faults: [{ place: 'format', cause }], warnings: [] };
  }
  const { data, error } = bookFileSchema.safeParse(json, { error: causeOf });
  const shapeFaults = error?.issues.map(({ path, message }) => ({ place: placeOf(path), cause: message })) ?? [];
  const faults = [...shapeFaults, ...referenceFaults(json)];
  const warnings: string[] = [];
  return { book: data && faults.length === 0 ? toBook(data, warnings) : undefined, faults, warnings };
}
