// A play as DraCor encodes it: its persons, the relations that its editors state, and who speaks in each scene.
import { toListCell } from '../cells';
import type { Findings } from '../findings';
import type { ImportOptions } from '../options';
import { detailsTable, pairsOf, TableBuilder, type KeyValue, type Table } from '../table';
import { descendants, visitXml, type XmlElement } from './xml';

interface Scene {
  title: string;
  line: number;
  speakers: Set<string>;
}

const idsIn = (references = ''): string[] => references.match(/(?<=^#|\s#)\S+/g) ?? [];
const textOf = ({ text, children }: XmlElement): string =>
  [text, ...children.filter(({ name }) => !/^(idno|note)$/.test(name)).map(textOf)]
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
const childrenOf = (element: XmlElement | undefined, name: RegExp): XmlElement[] =>
  element?.children.filter((child) => name.test(child.name)) ?? [];

/** "Act 1 · Scene 2". */
function titleOf(division?: XmlElement): string[] {
  if (!division) return [];
  const [head] = /^div\d?$/.test(division.name) ? childrenOf(division, /^head$/) : [];
  return [...titleOf(division.parent), ...(head ? [textOf(head).replace(/\.$/, '').slice(0, 100)] : [])];
}

export function readTei(xml: string, file: string, findings: Findings, options: ImportOptions): Table[] {
  const [persons, roles]: [XmlElement[], XmlElement[]] = [[], []];
  const details: KeyValue[] = [];
  const scenes = new Map<XmlElement | undefined, Scene>();
  const stated = new TableBuilder({ file, name: 'relations', holds: 'relations' });

  visitXml(xml, file, {
    tei: ({ attributes }) =>
      details.push([
        'language',
        attributes['xml:lang']?.replace(/^(ger|fre|spa)$/, (code) => ({ ger: 'de', fre: 'fr' })[code] ?? 'es'),
      ]),
    titlestmt(statement) {
      const [title, author] = ['title', 'author'].map((name) => descendants(statement, name)[0]);
      details.push(
        ['title', title && textOf(title)],
        ['author', author && textOf(descendants(author, 'persname')[0] ?? author)],
      );
    },
    person: (person) => persons.push(person),
    persongrp: (group) => persons.push(group),
    role: (role) => roles.push(role),
    relation({ attributes: { name, active, passive, mutual }, line }) {
      const add = (source: string, target: string, direction: string): void =>
        stated.add(`line ${line}`, Object.entries({ source, target, label: name, direction }));
      for (const source of idsIn(active)) for (const target of idsIn(passive)) add(source, target, 'directed');
      for (const pair of pairsOf(idsIn(mutual))) add(...pair, 'undirected');
    },
    sp({ attributes, parent, line }) {
      const scene = scenes.get(parent) ?? { title: titleOf(parent).join(' · '), line, speakers: new Set() };
      scenes.set(parent, scene);
      for (const id of idsIn(attributes.who)) scene.speakers.add(id);
    },
  });

  const relations = stated.build();
  const played = [...scenes.values()].filter(({ speakers }) => speakers.size > 0);
  const joinsScenes = options.scenes ?? relations.rows.length === 0;
  if (options.scenes === undefined && !joinsScenes && played.length > 0)
    findings.warn('only the relations that it states were read. To join those who share a scene too, give --scenes.', {
      at: file,
      flag: '--scenes',
    });
  const cast = new TableBuilder({ file, name: 'persons', holds: 'characters' });
  for (const person of persons.length > 0 ? persons : roles.filter(({ attributes }) => attributes['xml:id'])) {
    const id = person.attributes['xml:id'] ?? '';
    const [name = textOf(person), ...aliases] = childrenOf(person, /^(persname|name)$/).map(textOf);
    const first = played.findIndex(({ speakers }) => speakers.has(id)) + 1;
    // One who never speaks may be heard of at any point, so the end is the only safe date.
    const from = played.length > 1 ? `${first || played.length}` : undefined;
    cast.add(`line ${person.line}`, Object.entries({ id, name, aliases: toListCell(aliases), 'first chapter': from }));
  }
  const chapters = new TableBuilder({ file, name: 'scenes', holds: 'chapters' });
  const meetings = new TableBuilder({ file, name: 'shared scenes', holds: 'relations' });
  for (const [at, { title, line, speakers }] of played.entries()) {
    const chapter = played.length > 1 ? `${at + 1}` : undefined;
    chapters.add(
      `line ${line}`,
      Object.entries({ chapter, title }).filter(() => chapter),
    );
    for (const [source, target] of joinsScenes ? pairsOf([...speakers]) : [])
      meetings.add(`line ${line}`, Object.entries({ source, target, chapter }));
  }
  return [detailsTable(file, details), cast.build(), relations, meetings.build(), chapters.build()];
}
