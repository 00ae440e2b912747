import { z } from 'zod';
import { FORMS, KINDS, KINSHIPS, type Passage } from './book';
import { LONGEST } from './lengths';

export const FORMAT = 1;

export const LIMITS = {
  /** Just under the longest string that Node can hold, so that whatever an export can write, an import can read. */
  fileBytes: 511 * 2 ** 20,
  unzippedBytes: 400 * 2 ** 20,
  imageBytes: 100 * 2 ** 20,
  nesting: 100,
  columns: 2000,
  imagePixels: 50e6,
  characters: 100_000,
  relations: 1_000_000,
  chapters: 9999,
};

/** Control characters other than tabs and line ends mean nothing in a book, and XML cannot hold them. */
const text = (longest: number): z.ZodString =>
  z
    .string()
    .overwrite((value) =>
      value
        .replace(/[^\P{Cc}\t\n]|\p{Cs}/gu, '')
        .normalize()
        .trim(),
    )
    .max(longest);
const required = (longest: number): z.ZodString => text(longest).min(1, 'is empty');
const optional = (longest: number): z.ZodType<string | undefined, string | undefined> =>
  text(longest)
    .transform((value) => value || undefined)
    .optional();

const id = z.union([required(LONGEST.name), z.number().transform(String)]);
const chapter = z.number().int().min(1).max(LIMITS.chapters);

/** Schemas that also take a plain text, which JSON Schema cannot learn from a preprocessor. */
const takesText = z.registry();

function orText<Schema extends z.ZodType>(
  schema: Schema,
  expand: (text: string) => unknown,
): z.ZodType<z.output<Schema>> {
  takesText.add(schema);
  return z.preprocess((value) => (typeof value === 'string' ? expand(value) : value), schema);
}

const passage = (longest: number): z.ZodType<Passage> =>
  orText(
    z.strictObject({ text: required(longest), from: chapter.optional(), quote: z.boolean().optional() }),
    (text) => ({ text }),
  );

function isLanguage(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0 && /^[a-z]{2,3}\b/i.test(tag);
  } catch {
    return false;
  }
}

const color = z
  .string()
  .regex(/^#([\da-fA-F]{3}){1,2}$/, 'is not a colour such as #c9b48a')
  .transform((hex) => (hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex));

const change = z.strictObject({
  from: chapter,
  name: optional(LONGEST.name),
  shortName: optional(LONGEST.name),
  group: id.optional(),
  portrait: optional(LONGEST.path),
});

const character = z.strictObject({
  id: id.optional(),
  name: required(LONGEST.name),
  shortName: optional(LONGEST.name),
  monogram: optional(LONGEST.monogram),
  group: id.optional(),
  color: color.optional(),
  portrait: optional(LONGEST.path),
  aliases: z.array(passage(LONGEST.name)).default([]),
  description: orText(z.array(passage(LONGEST.passage)), (text) => (text.trim() ? [text] : [])).default([]),
  changes: z.array(change).max(LIMITS.chapters).optional(),
  formerIds: z.array(id).default([]),
  from: chapter.optional(),
  mentions: z.array(z.number().int().min(0)).max(LIMITS.chapters).optional(),
});

const relation = z.strictObject({
  source: id,
  target: id,
  label: optional(LONGEST.line),
  inverse: optional(LONGEST.line),
  form: z.enum(FORMS).optional(),
  kind: z.enum(KINDS).optional(),
  kin: z.enum(KINSHIPS).optional(),
  weight: z.number().min(0).optional(),
  weights: z
    .array(z.strictObject({ from: chapter, weight: z.number().min(0) }))
    .max(LIMITS.chapters)
    .optional(),
  note: optional(LONGEST.note),
  from: chapter.optional(),
  until: chapter.optional(),
});

/** Objects are strict because a mistyped `from` that went unnoticed would be a spoiler. */
export const bookFileSchema = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal(FORMAT).optional(),
  slug: optional(LONGEST.name),
  title: required(LONGEST.line),
  author: optional(LONGEST.line),
  language: z.string().refine(isLanguage, 'is not a language tag such as en or zh-CN').optional(),
  synopsis: optional(LONGEST.passage),
  credit: optional(LONGEST.note),
  cover: optional(LONGEST.path),
  chapters: z
    .union([chapter, z.array(text(LONGEST.line)).min(1).max(LIMITS.chapters)], 'must be a count or a list of titles')
    .optional(),
  opening: chapter.optional(),
  protagonist: id.optional(),
  groups: z
    .array(z.strictObject({ id: id.optional(), name: optional(LONGEST.name), color: color.optional() }))
    .default([]),
  characters: z.array(character).max(LIMITS.characters).default([]),
  relations: z.array(relation).max(LIMITS.relations).default([]),
});

export type BookFile = z.output<typeof bookFileSchema>;

/** For editors, which then complete and check a book file as it is typed. */
export const toJsonSchema = (): object =>
  z.toJSONSchema(bookFileSchema.meta({ title: 'Dramatis book file' }), {
    io: 'input',
    override({ zodSchema, jsonSchema }) {
      if (takesText.has(zodSchema) && typeof jsonSchema.type === 'string')
        Object.assign(jsonSchema, { type: [jsonSchema.type, 'string'] });
    },
  });
