// A writer's own program knows the cast, and who is in which scene of which chapter.
import { some } from '@/lib/book/phrases';
import type { Findings } from '../findings';
import { checkWidth, pairsOf, TableBuilder, type Table } from '../table';
import { readItems, type Json } from './json-records';

export interface Outline {
  /** `fields` are columns. `key` is what the scenes call the character. */
  cast: { at: string; key: string; fields: Json & { name: string }; firstMention?: number }[];
  chapters: string[];
  /** `chapter` counts from 1, and `keys` are those of the cast. */
  scenes: { at: string; chapter?: number; keys: string[] }[];
}

/** Those who share a scene are joined. Each appears with their first, if the writer has placed most of the cast. */
export function outlineTables(file: string, { cast, chapters, scenes }: Outline, findings: Findings): Table[] {
  const bearers = new Map<string, number>();
  for (const { fields } of cast) bearers.set(fields.name, (bearers.get(fields.name) ?? 0) + 1);
  const ids = new Map(
    cast.map(({ key, fields: { name } }) => [key, bearers.get(name) === 1 ? name : `${name} ${key}`]),
  );
  const firsts = new Map(cast.flatMap(({ key, firstMention }) => (firstMention ? [[key, firstMention]] : [])));
  for (const { chapter, keys } of scenes)
    for (const key of keys) if (chapter && ids.has(key)) firsts.set(key, Math.min(chapter, firsts.get(key) ?? chapter));
  const isDated = chapters.length > 1 && firsts.size * 2 > cast.length;
  const unplaced = cast.flatMap(({ key, fields }) => (firsts.has(key) ? [] : fields.name));
  if (!isDated)
    findings.warn('places too few of its cast in chapters, so nothing is hidden. To date them, give --text.', {
      at: file,
    });
  else if (unplaced.length > 0)
    findings.warn(`these are in no scene, so they show only from the last chapter: ${some(unplaced)}.`, { at: file });
  const dated = (chapter = chapters.length): string | undefined => (isDated ? `${chapter}` : undefined);

  const meetings = new TableBuilder({ file, name: 'shared scenes', holds: 'relations', reading: 'source-is' });
  for (const { at, chapter, keys } of scenes) {
    const present = [...new Set(keys)].flatMap((key) => ids.get(key) ?? []);
    checkWidth(present.length, `${file}, ${at}`);
    if (present.length < 2) findings.omit(file, 1, 'for scenes in which no two characters meet');
    for (const [source, target] of pairsOf(present))
      meetings.add(at, Object.entries({ source, target, chapter: dated(chapter) }));
  }
  const titles = new TableBuilder({ file, name: 'chapters', holds: 'chapters' });
  for (const [at, title] of isDated ? chapters.entries() : [])
    titles.add(`chapter ${at + 1}`, Object.entries({ chapter: `${at + 1}`, title }));
  const people = cast.map(({ at, key, fields }): [string, Json] => [
    at,
    { ...fields, id: ids.get(key), 'first chapter': dated(firsts.get(key)) },
  ]);
  return [...readItems(file, 'characters', people, 'characters'), meetings.build(), titles.build()];
}
