// A novelWriter project: a file that lists its documents, and a folder of those. Tags tie its notes to its scenes.
import path from 'node:path';
import { decodeText } from '@/lib/book/decode-text';
import { InputError } from '@/lib/book/input-error';
import { some } from '@/lib/book/phrases';
import { readInside } from '../files';
import type { Findings } from '../findings';
import type { ImportOptions } from '../options';
import { detailsTable, type KeyValue, type Table } from '../table';
import { outlineTables, type Outline } from './outline';
import { visitXml, type XmlElement } from './xml';

interface Item {
  handle: string;
  parent: string;
  name: string;
  type: string;
  class: string;
  layout: string;
  isActive: boolean;
}

/** A heading, with the text down to the next. */
interface Section {
  item: Item;
  level: number;
  title: string;
  text: string;
}

/** Older versions write as elements what newer ones write as attributes. */
function toItem({ attributes, children }: XmlElement): Item {
  const child = (name: string): XmlElement | undefined => children.find((each) => each.name === name);
  const [handle = '', parent = '', name = '', type = '', kind = '', layout = ''] = [
    'handle',
    'parent',
    'name',
    'type',
    'class',
    'layout',
  ].map((key) => attributes[key] ?? child(key)?.text.trim());
  const { active, exported = child('exported')?.text } = child('name')?.attributes ?? {};
  return { handle, parent, name, type, class: kind, layout, isActive: !/^(no|false)$/i.test(active ?? exported ?? '') };
}

const sectionsOf = (item: Item, document: string): Section[] =>
  document.split(/^(?=#{1,4}!? )/m).map((part) => {
    const [heading = '', marks = '', title = ''] = /^(#{1,4})!? +(.*)/.exec(part) ?? [];
    return { item, level: marks.length, title: title.trim(), text: part.slice(heading.length) };
  });

const valuesOf = ({ text }: Section, keywords: string): string[] =>
  [...text.matchAll(new RegExp(`^@(?:${keywords}):(.*)`, 'gm'))]
    .flatMap(([, list = '']) => list.split(/[,|]/).map((each) => each.trim()))
    .filter(Boolean);

/** Lines that start with @ are tags, and with % comments. Codes such as [b] set the type. */
const proseOf = ({ text }: Section): string =>
  text.replace(/^[@%].*|\[\/?(?:[bisum]|sup|sub)\]|\[footnote:\w+\]/gm, '');

/** A character is a heading with a tag. In a project that hardly uses tags, it is a note. */
function peopleIn(notes: readonly Section[][], file: string, findings: Findings): Section[] {
  const tagged = notes.map((note) => note.filter((section) => valuesOf(section, 'tag').length > 0));
  const untagged = notes.filter((_, at) => tagged[at]?.length === 0);
  if (untagged.length * 2 >= notes.length)
    return notes.flatMap((note, at) =>
      tagged[at]?.length
        ? tagged[at]
        : (note.find(({ level }) => level === 1) ?? note.slice(0, 1).map((first) => ({ ...first, title: '' }))),
    );
  const names = untagged.map(([first]) => first?.item.name ?? '');
  findings.omit(file, names.length, 'for notes without a tag');
  if (names.length > 0) findings.warn(`these notes have no @tag, and were left out: ${some(names)}.`, { at: file });
  return tagged.flat();
}

/** A second-level heading starts a chapter, and any but a fourth-level one a scene. */
function chaptersIn(story: readonly Section[]): Pick<Outline, 'chapters' | 'scenes'> & { texts: string[] } {
  const [chapters, texts, scenes]: [string[], string[], Outline['scenes']] = [[], [], []];
  for (const section of story) {
    if (section.level === 2) chapters.push(section.title);
    const chapter = Math.max(1, chapters.length);
    const keys = valuesOf(section, 'pov|focus|char').map((tag) => tag.toLowerCase());
    // The title page comes before the first chapter, and is no part of the story.
    if (chapters.length > 0) texts[chapter - 1] = `${texts[chapter - 1] ?? ''}\n${proseOf(section)}`;
    if (section.level === 4) scenes.at(-1)?.keys.push(...keys);
    else if (section.level > 1 || keys.length > 0) scenes.push({ at: section.item.name, chapter, keys });
  }
  return { chapters, scenes, texts };
}

export async function readNovelWriter(
  xml: string,
  file: string,
  findings: Findings,
  options: ImportOptions,
): Promise<Table[]> {
  const items = new Map<string, Item>();
  const details: KeyValue[] = [];
  visitXml(xml, file, {
    project: ({ children }) => details.push(...children.map(({ name, text }): KeyValue => [name, text])),
    item: (element) => items.set(element.attributes.handle ?? '', toItem(element)),
  });
  // The project lists each folder before what is in it. What lies in the bin or the archive keeps its own class.
  for (const item of items.values()) item.class = items.get(item.parent)?.class ?? item.class;
  const documents = [...items.values()].filter(({ type }) => type === 'FILE');
  const read = async (wanted: (item: Item) => boolean): Promise<Section[][]> => {
    const sections: Section[][] = [];
    for (const item of documents.filter(wanted)) {
      // A document that was never typed in has no file.
      const bytes = await readInside(path.dirname(file), `content/${item.handle}.nwd`, options).catch(() => undefined);
      sections.push(sectionsOf(item, bytes ? decodeText(bytes).text.replace(/\r\n?/g, '\n') : ''));
    }
    return sections;
  };
  const notes = await read((item) => item.class === 'CHARACTER');
  const story = await read((item) => item.class === 'NOVEL' && item.layout !== 'NOTE' && item.isActive);
  if (notes.length === 0) throw new InputError(`${file}: is a novelWriter project with no notes under Characters`);
  if (notes.flat().every(({ title, text }) => !title && !text))
    findings.warn('its notes are empty, or its folder "content" is missing, so only their names were read.', {
      at: file,
    });
  findings.omit(file, documents.length - notes.length - story.length, 'for other notes and unused documents');

  const people = peopleIn(notes, file, findings);
  const { texts, ...outline } = chaptersIn(story.flat());
  const nameOf = ({ title, item }: Section): string => title || item.name;
  const keyOf = (person: Section): string => valuesOf(person, 'tag')[0]?.toLowerCase() ?? person.item.handle;
  const names = new Map(people.map((person) => [keyOf(person), nameOf(person)]));
  const cast = people.map((person) => {
    const [name, folder] = [nameOf(person), items.get(person.item.parent)];
    const paragraph = proseOf(person)
      .split(/\n\s*\n/)
      .find((each) => /^\s*[^\s*-]/.test(each) && !/^[^.\n]{1,30}[:：]/.test(each.trim()));
    const fields = {
      name,
      aliases: valuesOf(person, 'tag').slice(1),
      description: /^% *(?:short|synopsis) *:(.+)/im.exec(person.text)?.[1] ?? paragraph?.replace(/\s+/g, ' '),
      group: folder?.type === 'FOLDER' ? folder.name : undefined,
      connections: valuesOf(person, 'char').flatMap((tag) => names.get(tag.toLowerCase()) ?? []),
    };
    return {
      at: person.item.name,
      key: keyOf(person),
      fields,
      firstMention: texts.findIndex((text) => text.includes(name)) + 1,
    };
  });
  return [detailsTable(file, details), ...outlineTables(file, { cast, ...outline }, findings)];
}
