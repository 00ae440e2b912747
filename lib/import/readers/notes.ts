// Markdown notes, one a character, as Obsidian keeps them.
import path from 'node:path';
import { some } from '@/lib/book/phrases';
import { isImage } from '../cells';
import { listsAnyRelation, matchHeader } from '../columns/fields';
import type { Findings } from '../findings';
import { linksIn, picturesIn, withoutPictures } from '../markup';
import { termOf } from '../meaning/terms';
import type { Table } from '../table';
import { isRecord, readItems, type Json } from './json-records';
import { parseYaml } from './yaml';

export interface NoteFile {
  /** From the folder of notes. */
  path: string;
  text: string;
}

interface Note {
  path: string;
  fields: Json;
  body: string;
}

const FRONT_MATTER = /^\s*---\n([^]*?)\n(?:---|\.\.\.)[ \t]*(?:\n|$)/;
/** `father:: [[Abel]]` as Dataview has it, or `- **Father**: [[Abel]]`. */
const INLINE_FIELD = /^[>\s*+-]*([\p{L}][\p{L} _-]{0,30}?)\**(::|[:：])\**[ \t]*(\S.*)$/gmu;
const OF_PEOPLE =
  /(^|[/\\#\s_.-])(characters?|people|persons?|cast|npcs?|pcs?|personnages?|figuren|personajes?|персонажи?|人物|角色|登場人物|인물)([/\\\s_-]|$)/i;

export const hasFrontMatter = (text: string): boolean => FRONT_MATTER.test(text);

async function toNote(folder: string, { path: file, text }: NoteFile): Promise<Note> {
  const [whole = '', matter] = FRONT_MATTER.exec(text) ?? [];
  // The empty line stands for the opening dashes, so that a fault has its own line's number.
  const parsed = matter && (await parseYaml(`\n${matter}`, path.join(folder, file)));
  // Comments are the writer's own.
  const body = text.slice(whole.length).replace(/%%[^]*?(%%|$)|<%[^]*?%>|<!--[^]*?(-->|$)|^```[^]*?^```/gm, '');
  const fields = isRecord(parsed) ? parsed : {};
  for (const [, written = '', mark, value = ''] of body.matchAll(INLINE_FIELD)) {
    const key = written.toLowerCase();
    if (mark === '::' || (termOf(key) && value.includes('[['))) fields[key] = [fields[key] ?? [], value].flat();
  }
  return { path: file, fields, body };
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
      .some((each) => typeof each === 'string' && OF_PEOPLE.test(each)),
  );
  const people = notes.filter((note) => tagged.includes(note) || OF_PEOPLE.test(path.dirname(note.path)));
  return people.length > 0 ? people : [...notes];
}

/** Each heading with the text beneath it. The first has none, unless the note opens with its title. */
const sectionsOf = (body: string): [heading: string, text: string][] =>
  `\n${body.replace(/^\s*# .*/, '')}`
    .split(/^#+ /m)
    .map((section) => [section.split('\n', 1).join(), section.replace(/.*/, '')]);

/** The first paragraph of prose. Under most headings, a note tells the plot. */
const introductionOf = (body: string): string | undefined =>
  sectionsOf(body)
    .filter(([heading]) => !heading || /^overview/i.test(heading) || matchHeader(heading, 'characters', 'description'))
    .map(([, text]) => text.replace(INLINE_FIELD, '').replace(/^(#\S.*|\s*([-*+>|]|\d+\.)[\s[!-].*|[-*_]{3,})$/gm, ''))
    .flatMap((text) => text.split(/\n\s*\n/))
    .map((paragraph) => paragraph.replace(/\s*\n\s*/g, ' ').trim())
    .find((paragraph) => /\p{L}/u.test(withoutPictures(paragraph)));

/** The items under a heading such as "Relationships": `- [[Ada]] (sister)`. */
const listedIn = (body: string): string[] =>
  sectionsOf(body)
    .filter(([heading]) => heading.split(/\P{L}+/u).some(listsAnyRelation))
    .flatMap(([, section]) => [...section.matchAll(/^\s*[-*+] +\**(\[\[[^[\]]+\]\])\**(.*)/gm)])
    .map(([, link = '', label = '']) => `${linksIn(link)[0]}${label}`);

/** `others` are the paths of all else in the folder. Obsidian finds a picture by its name, wherever it lies. */
function findPicture(cell: unknown, note: Note, others: readonly string[]): string | undefined {
  const written = [cell].flat(2)[0];
  if (typeof written !== 'string') return undefined;
  const address = picturesIn(written)[0] ?? written.replace(/^\[\[|(\|.*)?\]\]$/g, '');
  if (/^\w+:/.test(address)) return address;
  const wanted = path.normalize(address.replaceAll('%20', ' '));
  const beside = path.join(path.dirname(note.path), wanted);
  return (
    others.find((each) => each === beside) ??
    others.find((each) => `${path.sep}${each}`.endsWith(path.sep + wanted)) ??
    address
  );
}

function toRecord(note: Note, others: readonly string[]): Json {
  const { fields, body } = note;
  const keyFor = (field: 'portrait' | 'description'): string | undefined =>
    Object.keys(fields).find((key) => fields[key] && matchHeader(key, 'characters', field));
  const [id, picture] = [path.parse(note.path).name, keyFor('portrait') ?? 'cover'];
  const listed = listedIn(body);
  return {
    ...fields,
    id,
    name: fields.name ?? fields.title ?? id,
    title: undefined,
    [picture]: undefined,
    portrait: findPicture(fields[picture] ?? picturesIn(body).find(isImage), note, others),
    ...(!keyFor('description') && { description: introductionOf(body) }),
    ...(listed.length > 0 && { connections: listed.join('\n') }),
  };
}

export async function readNotes(
  folder: string,
  files: readonly NoteFile[],
  others: readonly string[],
  findings: Findings,
): Promise<Table[]> {
  const notes: Note[] = [];
  for (const file of files) notes.push(await toNote(folder, file));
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
  const records = open.map((note) => toRecord(note, others));

  if (
    !records.some((record) => Object.keys(record).some((key) => listsAnyRelation(key) || termOf(key)?.roles.length))
  ) {
    const ids = new Set(records.map(({ id }) => id));
    for (const [at, record] of records.entries())
      record.connections = linksIn(open[at]?.body ?? '')
        .filter((id) => ids.has(id) && id !== record.id)
        .join('\n');
  }
  const hidden = people.filter(isPrivate).map((note) => path.parse(note.path).name);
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
