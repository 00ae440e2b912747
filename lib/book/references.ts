import { toId } from './ids';
import type { Fault } from './input-error';

type Loose = Record<string, unknown>;

const looseOf = (value: unknown): Loose => (typeof value === 'object' && value !== null ? (value as Loose) : {});
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const keyOf = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value).normalize().trim() : undefined;

/** Finds a record by its id or, where it has none, by its name or the id made from that. */
export function indexByKey(records: readonly unknown[]): Map<string, number> {
  const index = new Map<string, number>();
  const keys = records.map((record) => keyOf(looseOf(record).id ?? looseOf(record).name) ?? '');
  for (const [position, key] of keys.entries()) if (!index.has(key)) index.set(key, position);
  for (const [position, key] of keys.entries()) if (!index.has(toId(key))) index.set(toId(key), position);
  return index;
}

/** Faults of ids and chapters. It reads the raw JSON, so that they are listed together with those of shape. */
export function referenceFaults(json: unknown): Fault[] {
  const file = looseOf(json);
  const faults: Fault[] = [];
  const known = { groups: indexByKey(listOf(file.groups)), characters: indexByKey(listOf(file.characters)) };
  const chapters = typeof file.chapters === 'number' ? file.chapters : listOf(file.chapters).length || Infinity;

  const refer = (place: string, value: unknown, list: keyof typeof known): void => {
    const key = keyOf(value);
    if (key && !known[list].has(key)) faults.push({ place, cause: `"${key}" is not the id of any of the ${list}` });
  };
  const date = (place: string, value: unknown): void => {
    if (typeof value === 'number' && value > chapters)
      faults.push({ place, cause: `the book has only ${chapters} chapters` });
  };

  for (const list of ['groups', 'characters'] as const) {
    for (const [position, { id, name }] of listOf(file[list]).map(looseOf).entries()) {
      const [key, place] = [keyOf(id ?? name), `${list}[${position}]`];
      const first = known[list].get(key ?? '');
      if (key && first !== position)
        faults.push({ place: `${place}.id`, cause: `"${key}" is already the id of ${list}[${first}]` });
      if (!key && list === 'groups') faults.push({ place, cause: 'needs an id or a name' });
    }
  }
  refer('protagonist', file.protagonist, 'characters');
  date('opening', file.opening);

  const formerIds = new Set<string>();
  for (const [position, character] of listOf(file.characters).map(looseOf).entries()) {
    const place = `characters[${position}]`;
    refer(`${place}.group`, character.group, 'groups');
    date(`${place}.from`, character.from);
    date(`${place}.mentions`, listOf(character.mentions).length);
    for (const field of ['aliases', 'description', 'changes']) {
      listOf(character[field]).forEach((each, nth) => date(`${place}.${field}[${nth}].from`, looseOf(each).from));
    }
    for (const [nth, change] of listOf(character.changes).map(looseOf).entries())
      refer(`${place}.changes[${nth}].group`, change.group, 'groups');
    for (const [nth, value] of listOf(character.formerIds).entries()) {
      const id = toId(keyOf(value) ?? '');
      if (formerIds.has(id) || known.characters.has(id))
        faults.push({ place: `${place}.formerIds[${nth}]`, cause: `"${id}" is already in use` });
      formerIds.add(id);
    }
  }
  for (const [position, { source, target, from, until, weights }] of listOf(file.relations).map(looseOf).entries()) {
    const place = `relations[${position}]`;
    refer(`${place}.source`, source, 'characters');
    refer(`${place}.target`, target, 'characters');
    date(`${place}.from`, from);
    date(`${place}.until`, until);
    listOf(weights).forEach((each, nth) => date(`${place}.weights[${nth}].from`, looseOf(each).from));
    if (Number(until) < Number(from))
      faults.push({ place: `${place}.until`, cause: `is before "from" (${String(from)})` });
  }
  return faults;
}
