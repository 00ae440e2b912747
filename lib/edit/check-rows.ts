import { z } from 'zod';
import { KINDS } from '@/lib/book/book';
import { toId } from '@/lib/book/ids';
import { bookFileSchema, LIMITS } from '@/lib/book/schema';
import type { Details, DraftCharacter, DraftRelation } from './draft';
import { PARTS, type Row } from './rows';
import { tidyCharacter, tidyDetails, tidyRelation } from './to-book';

const { characters, relations } = bookFileSchema.shape;
const listed = z.looseObject({ order: z.number() });
const id = z.string().refine((text) => text !== '' && toId(text) === text, 'is not an id');

const questionSchema = z.looseObject({
  order: z.number(),
  kind: z.string(),
  sentence: z.string().max(5000).optional(),
  chapter: z.number().int().min(1).max(LIMITS.chapters).optional(),
});

const chapter = z.number().int().min(1).max(LIMITS.chapters);
const words = z.string().max(5000);
const evidenceSchema = z.looseObject({
  order: z.number(),
  about: z.array(id).min(1).max(2),
  passages: z.array(z.object({ text: words, chapter, first: z.number(), score: z.number() })).max(100),
  proposals: z
    .array(
      z
        .object({ from: chapter, text: words, inverse: words, cited: words, kind: z.enum(KINDS) })
        .partial()
        .required({ from: true }),
    )
    .max(100),
});

export const rowsSchema = z.array(
  z.strictObject({
    part: z.enum(PARTS),
    key: z
      .string()
      .max(700)
      .regex(/^\P{Cc}*$/u),
    record: z.looseObject({}).optional(),
  }),
);

/** The book file's own rules, applied to what the record will be once it is tidied. */
function check({ part, key, record }: Row): void {
  if (part === 'details') {
    z.literal('').parse(key);
    z.looseObject({ title: z.string(), language: z.string(), dismissed: z.array(z.string()).optional() }).parse(record);
    bookFileSchema.parse(tidyDetails(record as Details, 'book'));
  } else if (!record) return;
  else if (part === 'questions') questionSchema.parse(record);
  else if (part === 'evidence') evidenceSchema.parse(record);
  else if (part === 'relations')
    relations.unwrap().element.parse(tidyRelation(listed.parse(record) as unknown as DraftRelation));
  else {
    listed.extend({ id: id.pipe(z.literal(key)), name: z.string(), formerIds: z.array(z.string()) }).parse(record);
    characters.unwrap().element.parse(tidyCharacter(record as DraftCharacter));
  }
}

/** Why the first row that may not be saved may not. */
export function faultIn(rows: readonly Row[]): string | undefined {
  for (const row of rows) {
    try {
      check(row);
    } catch (error) {
      const issue = error instanceof z.ZodError ? error.issues[0] : undefined;
      return `${[row.key || row.part, ...(issue?.path ?? [])].map(String).join('.')}: ${issue?.message ?? 'is malformed'}`;
    }
  }
  return undefined;
}
