// A Plottr file: characters, and cards that place them in the beats of each book.
import type { Findings } from '../findings';
import { detailsTable, type Table } from '../table';
import { isRecord, isScalar, type Json } from './json-records';
import { outlineTables } from './outline';

const recordOf = (value: unknown): Json => (isRecord(value) ? value : {});
const recordsIn = (value: unknown): Json[] =>
  (Array.isArray(value) ? value : Object.values(recordOf(value))).filter(isRecord);
const textOf = (value: unknown): string => (isScalar(value) ? String(value).trim() : '');
const byPosition = (a: Json, b: Json): number => Number(a.position) - Number(b.position);

export const isPlottr = (json: unknown): json is Json =>
  isRecord(json) && isRecord(json.file) && [json.characters, json.cards, json.lines].every(Array.isArray);

/** The beats in the order of the story, book by book. Older files have one list, and call them chapters or scenes. */
function beatsIn(json: Json): Json[] {
  const given = json.beats ?? json.chapters ?? json.scenes;
  const order = [recordOf(json.books).allIds ?? []].flat().map(String);
  const beats = Array.isArray(given) ? recordsIn(given) : recordsIn(given).flatMap(({ index }) => recordsIn(index));
  const parents = new Map(recordsIn(given).flatMap(({ heap }) => Object.entries(recordOf(heap))));
  const below = (parent: string): Json[] =>
    beats
      .filter(({ id, bookId }) => textOf(id) && bookId !== 'series' && textOf(parents.get(textOf(id))) === parent)
      .sort((a, b) => order.indexOf(textOf(a.bookId)) - order.indexOf(textOf(b.bookId)) || byPosition(a, b));
  const inOrder = (beat: Json): Json[] => [beat, ...below(textOf(beat.id)).flatMap(inOrder)];
  return below('').flatMap(inOrder);
}

/** Only the short description is for readers. The notes beside it are the writer's own, and tell the plot. */
function fieldsOf(character: Json, json: Json): Json & { name: string } {
  const declared = recordsIn(recordOf(json.attributes).characters);
  const custom = recordsIn(recordOf(json.customAttributes).characters).map(({ name }) => [
    textOf(name),
    character[textOf(name)],
  ]);
  const newer = recordsIn(character.attributes).map(({ id, value }) => [
    textOf(declared.find((each) => each.id === id)?.name),
    value,
  ]);
  const {
    shortDescription,
    category = character.categoryId,
    ...others
  } = Object.fromEntries([...custom, ...newer].filter(([name, value]) => name && textOf(value))) as Json;
  const group = recordsIn(recordOf(json.categories).characters).find(({ id }) => textOf(id) === textOf(category));
  return {
    name: textOf(character.name),
    ...others,
    description: textOf(shortDescription ?? character.description),
    category: group?.name,
    portrait: recordOf(recordOf(json.images)[textOf(character.imageId)]).data,
  };
}

export function readPlottr(json: Json, file: string, findings: Findings): Table[] {
  const cards = recordsIn(json.cards);
  const beatOf = ({ beatId, chapterId, sceneId }: Json): string => textOf(beatId ?? chapterId ?? sceneId);
  const filled = new Set(cards.map(beatOf));
  const beats = beatsIn(json).filter(({ id }) => filled.has(textOf(id)));
  const numbers = new Map(beats.map(({ id }, at) => [textOf(id), at + 1]));
  const others = [json.places, json.notes, json.tags, json.lines].flatMap(recordsIn);
  findings.omit(file, others.length, 'for places, notes, tags and plotlines');
  const outline = {
    cast: recordsIn(json.characters).map((character, at) => ({
      at: `characters[${at}]`,
      key: textOf(character.id),
      fields: fieldsOf(character, json),
    })),
    chapters: beats.map(({ title }) => textOf(title).replace(/^auto$/, '')),
    scenes: cards.map((card, at) => ({
      at: `cards[${at}]`,
      chapter: numbers.get(beatOf(card)),
      keys: [card.characters].flat().map(textOf),
    })),
  };
  const [book, another] = recordsIn(json.books);
  const title = textOf(another ? undefined : book?.title) || textOf(recordOf(json.series).name ?? json.storyName);
  return [detailsTable(file, [['title', title]]), ...outlineTables(file, outline, findings)];
}
