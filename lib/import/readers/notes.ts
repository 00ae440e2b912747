// Markdown notes, one a character, as Obsidian keeps them.
import path from 'node:path';
import { toId } from '@/lib/book/ids';
import { some } from '@/lib/book/phrases';
import { isImage } from '../cells';
import { listsAnyRelation, matchHeader } from '../columns/fields';
import type { Findings } from '../findings';
import { linksIn, picturesIn } from '../markup';
import { groupBy } from '../meaning/merge';
import { termOf } from '../meaning/terms';
import type { Table } from '../table';
import { isRecord, readItems, type Json } from './json-records';
import { INLINE_FIELD, introductionsIn, relationsListedIn, titleFor } from './note-text';
import { parseYaml } from './yaml';

export interface NoteFile {
  /** From the folder of notes. */
  path: string;
  text: string;
}

interface Note {
  path: string;
  /** What links call it. */
  id: string;
  fields: Json;
  body: string;
}

const FRONT_MATTER = /^\s*---\n([^]*?)\n(?:---|\.\.\.)[ \t]*(?:\n|$)/;
/** Exports and sync tools may put a line or two above it, and then only its keys tell it from a pair of rules. */
const LOWERED_FRONT_MATTER = /^((?:.*\n){1,3}?)---\n([\w-]+:.*(?:\n(?:[\w -]+:|[ \t-]).*)*?)\n---[ \t]*(?:\n|$)/;
const INDEX = /^_?index$/i;
/** Tags of rules and lists, rather than of anyone. */
const ABOUT_PEOPLE = /\w+[ _-](creation|options?|generat\w+|list|index|template|rules?|development)\b/gi;
const OF_PEOPLE =
  /(^|[/\\#\s_.-])(characters?|people|persons?|cast|npcs?|pcs?|personnages?|figuren|personajes?|персонажи?|人物|角色|登場人物|인물)([/\\\s_-]|$)/i;

export const hasFrontMatter = (text: string): boolean => FRONT_MATTER.test(text);

async function partFrontMatter(text: string, file: string): Promise<[fields: unknown, rest: string]> {
  const [whole, matter] = FRONT_MATTER.exec(text) ?? [];
  // The empty line stands for the opening dashes, so that a fault has its own line's number.
  if (whole) return [await parseYaml(`\n${matter}`, file), text.slice(whole.length)];
  const [all = '', above = '', lowered] = LOWERED_FRONT_MATTER.exec(text) ?? [];
  const fields = lowered && (await parseYaml(lowered, file).catch(() => undefined));
  return fields ? [fields, `${above}\n${text.slice(all.length)}`] : [undefined, text];
}

async function toNote(folder: string, { path: file, text }: NoteFile): Promise<Note> {
  const [parsed, rest] = await partFrontMatter(text, path.join(folder, file));
  // Comments are the writer's own.
  const body = rest.replace(/%%[^]*?(%%|$)|<%[^]*?%>|<!--[^]*?(-->|$)|^```[^]*?^```/gm, '');
  const fields = isRecord(parsed) ? parsed : {};
  for (const [, written = '', mark, value = ''] of body.matchAll(INLINE_FIELD)) {
    const key = written.toLowerCase();
    // What stands beside a relative's link is a remark.
    const links = termOf(key) ? linksIn(value).map((link) => `[[${link}]]`) : [];
    if (mark === '::' || links.length > 0) fields[key] = [fields[key] ?? [], links.length > 0 ? links : value].flat();
  }
  const { dir, name } = path.parse(file);
  return { path: file, id: INDEX.test(name) && dir ? path.basename(dir) : name, fields, body };
}

/** A folder's own page lists the notes in it. Alone in its folder among people, it is the page of whoever that is named after. */
function indexesAmong(notes: readonly Note[], folder: string): Note[] {
  const isAlone = (note: Note, dir: string): boolean =>
    dir !== '' && !notes.some((other) => other !== note && other.path.startsWith(dir + path.sep));
  return notes.filter((note) => {
    const { dir, name } = path.parse(note.path);
    // "Characters.md", or "NPC list.md".
    if (!INDEX.test(name))
      return OF_PEOPLE.test(name) && !/\p{L}/u.test(name.replace(OF_PEOPLE, '').replace(/index|list|moc/i, ''));
    return !(isAlone(note, dir) && OF_PEOPLE.test(path.join(path.basename(folder), path.dirname(dir))));
  });
}

const isPrivate = ({ fields }: Note): boolean =>
  fields.publish === false || fields['dg-publish'] === false || fields.draft === true || fields.private === true;

/** A vault also has notes on places and chapters. Where tags or folders tell the people from those, they decide. */
function peopleAmong(notes: readonly Note[]): Note[] {
  const tagged = notes.filter(({ fields, body }) =>
    [
      ...Object.keys(fields)
        .filter((key) => /type|tag|category/i.test(key))
        .flatMap((key) => fields[key]),
      body.match(/(?<=^|\s)#\S+/g),
    ]
      .flat()
      .some((each) => typeof each === 'string' && OF_PEOPLE.test(each.replace(ABOUT_PEOPLE, ''))),
  );
  const people = notes.filter((note) => tagged.includes(note) || OF_PEOPLE.test(path.dirname(note.path)));
  return people.length > 0 ? people : [...notes];
}

/** `others` are the paths of all else in the folder. Obsidian finds a picture by its name, wherever it lies. */
function findPicture(cell: unknown, note: Note, others: readonly string[]): string | undefined {
  const written = [cell].flat(2)[0];
  if (typeof written !== 'string') return undefined;
  const address = picturesIn(written)[0] ?? written.replace(/^\[\[|(\|.*)?\]\]$/g, '');
  if (/^\w+:/.test(address)) return address;
  const wanted = path.normalize(address.replaceAll('%20', ' ').replace(/^\//, ''));
  const beside = path.join(path.dirname(note.path), wanted);
  return (
    others.find((each) => each === beside) ??
    others.find((each) => `${path.sep}${each}`.endsWith(path.sep + wanted)) ??
    address
  );
}

/** Each note's first paragraph of its own. One that most notes have is a byline, or their template's. */
function descriptionsOf(notes: readonly Note[]): (string | undefined)[] {
  const paragraphs = notes.map(({ body }) => [...new Set(introductionsIn(body))]);
  const uses = new Map(groupBy(paragraphs.flat(), String).map((same) => [same[0], same.length]));
  return paragraphs.map((own) => own.find((text) => (uses.get(text) ?? 0) <= Math.max(2, notes.length / 2)));
}

function toRecord(
  note: Note,
  description: string | undefined,
  listed: readonly string[],
  others: readonly string[],
): Json {
  const { id, fields, body } = note;
  const keyFor = (field: 'portrait' | 'description'): string | undefined =>
    Object.keys(fields).find((key) => fields[key] && matchHeader(key, 'characters', field));
  const picture = keyFor('portrait') ?? 'cover';
  return {
    ...fields,
    id,
    name: fields.name ?? fields.title ?? titleFor(id, body) ?? id,
    title: undefined,
    [picture]: undefined,
    portrait: findPicture(fields[picture] ?? picturesIn(body).find(isImage), note, others),
    ...(!keyFor('description') && { description }),
    ...(listed.length > 0 && { connections: listed.join('\n') }),
  };
}

export async function readNotes(
  folder: string,
  files: readonly NoteFile[],
  others: readonly string[],
  findings: Findings,
): Promise<Table[]> {
  const all: Note[] = [];
  for (const file of files) all.push(await toNote(folder, file));
  const indexes = indexesAmong(all, folder);
  findings.omit(folder, indexes.length, 'that only list other notes');
  const notes = all.filter((note) => !indexes.includes(note));
  const people = peopleAmong(notes);
  const leaveOut = (these: Note[], why: string): void => {
    findings.omit(folder, these.length, why);
    if (these.length > 0)
      findings.warn(`these notes are ${why}, and were left out: ${some(these.map((note) => note.path))}.`, {
        at: folder,
      });
  };
  leaveOut(
    notes.filter((note) => !people.includes(note)),
    'neither tagged nor filed as characters',
  );
  leaveOut(people.filter(isPrivate), 'marked as private');
  const open = people.filter((note) => !isPrivate(note));
  const descriptions = descriptionsOf(open);
  const byName = new Map(open.map(({ id }) => [toId(id), id]));
  const idOf = (name: string): string | undefined => (name ? byName.get(toId(name)) : undefined);
  const hidden = people.filter(isPrivate).map(({ id }) => id);
  const listedIn = ({ body }: Note): string[] =>
    relationsListedIn(body, idOf).filter((item) => !hidden.includes(item.split(' — ', 1).join()));
  const records = open.map((note, at) => toRecord(note, descriptions[at], listedIn(note), others));
  // Notes of one name in different folders are different people, unless they call themselves the same.
  for (const [first, ...rest] of groupBy([...records.entries()], ([, { id }]) => String(id)))
    for (const [at, record] of rest)
      if (record.name !== first[1].name) record.id = open[at]?.path.replace(/\.\w+$/, '');

  if (
    !records.some((record) => Object.keys(record).some((key) => listsAnyRelation(key) || termOf(key)?.roles.length))
  ) {
    const ids = new Set(records.map(({ id }) => id));
    for (const [at, record] of records.entries())
      record.connections = linksIn(open[at]?.body ?? '')
        .filter((id) => ids.has(id) && id !== record.id)
        .join('\n');
  }
  const withoutHidden = (_: string, value: unknown): unknown =>
    typeof value === 'string' && hidden.some((name) => value === name || linksIn(value).includes(name))
      ? undefined
      : value;
  const items = records.map((record, at): [string, unknown] => [
    open[at]?.path ?? '',
    JSON.parse(JSON.stringify(record, withoutHidden)),
  ]);
  return readItems(folder, '', items, 'characters').map((table) => ({ ...table, folder }));
}
