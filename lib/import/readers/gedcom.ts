import { isUtf8 } from 'node:buffer';
import type { GedcomReadingOptions, TreeNode } from 'read-gedcom';
import { InputError } from '@/lib/book/input-error';
import { toListCell } from '../cells';
import type { Findings } from '../findings';
import { TableBuilder, type Table } from '../table';

export const isGedcom = (start: string): boolean => /^0 +HEAD\b/.test(start);

/** The format's own old encoding, which only its library knows. */
export const isAnsel = (bytes: Buffer): boolean => {
  const start = bytes.toString('latin1', 0, 5000);
  return isGedcom(start) && /^\s*1 CHAR ANSEL/m.test(start) && !isUtf8(bytes);
};

/** Some programs cut a long line in the middle of a letter, which leaves the file no longer UTF-8. */
export function withLettersWhole(bytes: Buffer): Buffer {
  if (!isGedcom(bytes.toString('utf8', 0, 20).trimStart()) || isUtf8(bytes)) return bytes;
  const joined = Buffer.from(
    bytes.toString('latin1').replace(/(?<=[\x80-\xff])[\r\n]+\s*\d+ CONC (?=[\x80-\xbf])/g, ''),
    'latin1',
  );
  return isUtf8(joined) ? joined : bytes;
}

const all = (node: TreeNode | undefined, tag: string): TreeNode[] =>
  node?.children.filter((child) => child.tag === tag) ?? [];
const valueOf = (node: TreeNode | undefined, tag: string): string => all(node, tag)[0]?.value?.trim() ?? '';
const idOf = (pointer: string | null): string => pointer?.replaceAll('@', '').trim() ?? '';

/** For a man, a woman and anyone else. */
const WORDS = {
  parent: ['father', 'mother', 'parent'],
  child: ['son', 'daughter', 'child'],
  spouse: ['husband', 'wife', 'spouse'],
  sibling: ['brother', 'sister', 'sibling'],
};
/** What stands before the words for a parent and a child, by the pedigree that joins them. */
const PEDIGREES: [pedigree: RegExp, ofParent: string, ofChild: string][] = [
  [/^(|birth|natural|biological|unknown)$/i, '', ''],
  [/^adopt/i, 'adoptive ', 'adopted '],
  [/^foster/i, 'foster ', 'foster '],
  [/^step/i, 'step', 'step'],
];

/** The standard gives one pedigree for both parents, or an adoption by either. Programs add a tag for each parent. */
function pedigreeOf(child: TreeNode, family: TreeNode, side: 'HUSB' | 'WIFE'): string {
  const toFamily = (node: TreeNode): TreeNode[] => all(node, 'FAMC').filter(({ value }) => value === family.pointer);
  const links = [...toFamily(child), ...all(family, 'CHIL').filter(({ value }) => value === child.pointer)];
  const stated = (tag: string): string | undefined => links.map((link) => valueOf(link, tag)).find(Boolean);
  const adopters = all(child, 'ADOP')
    .flatMap(toFamily)
    .map((link) => valueOf(link, 'ADOP').toUpperCase() || 'BOTH');
  if (adopters.includes(side) || adopters.includes('BOTH')) return 'adopted';
  const own = stated(side === 'HUSB' ? '_FREL' : '_MREL');
  return own ?? (adopters.length > 0 ? '' : (stated('PEDI') ?? stated('_PEDI') ?? ''));
}

async function parse(content: string | Buffer, file: string): Promise<TreeNode[]> {
  const { parseGedcom } = await import('read-gedcom');
  // The library takes neither indents nor blank lines, and many programs write them.
  const tidy = (text: string): string => `${text.replace(/^\s+|[^\S\n]+$/gm, '').trimEnd()}\n`;
  const bytes = Uint8Array.from(typeof content === 'string' ? Buffer.from(tidy(content)) : content);
  try {
    const forcedCharset = (typeof content === 'string' ? 'UTF-8' : 'ANSEL') as GedcomReadingOptions['forcedCharset'];
    return parseGedcom(bytes.buffer, { forcedCharset, noIndex: true }).children;
  } catch (error) {
    throw new InputError(`${file}: broken GEDCOM (${(error as Error).message})`, { cause: error });
  }
}

/** People, couples, and each parent with each child. */
export async function readGedcom(content: string | Buffer, file: string, findings: Findings): Promise<Table[]> {
  const records = await parse(content, file);
  const byId = new Map(records.map((record) => [idOf(record.pointer), record]));
  const people = new TableBuilder({ file, name: 'individuals', holds: 'characters' });
  const links = new TableBuilder({ file, name: 'families', holds: 'relations' });
  const isPrivate = (node?: TreeNode): boolean => /confidential|privacy/i.test(valueOf(node, 'RESN'));
  const open = records.filter((record) => {
    if (isPrivate(record))
      findings.warn(`${record.pointer} is marked as private, and was left out.`, { at: file, kind: 'private records' });
    return !isPrivate(record);
  });

  findings.omit(file, records.length - open.length, 'marked as private');

  for (const person of open.filter(({ tag }) => tag === 'INDI')) {
    const names = all(person, 'NAME');
    const [name, ...others] = names.map(
      (node) =>
        // Chinese names run on, with the family's first.
        node.value
          ?.replace(/(?<=\p{sc=Han})\/(?=\p{sc=Han})/gu, '')
          .replaceAll('/', ' ')
          .trim() || `${valueOf(node, 'GIVN')} ${valueOf(node, 'SURN')}`,
    );
    const resolved = (tag: string): TreeNode[] =>
      all(person, tag).map((node) => (node.value && byId.get(idOf(node.value))) || node);
    const notes = [...resolved('NOTE'), ...resolved('SNOTE')].map(({ value }) => value);
    const surname = /\/(.+)\//.exec(names[0]?.value ?? '')?.[1] ?? valueOf(names[0], 'SURN');
    people.add(
      `${person.pointer}`,
      Object.entries({
        id: idOf(person.pointer),
        name,
        aliases: toListCell([...others, ...names.map((node) => valueOf(node, 'NICK'))].filter(Boolean)),
        // Someone with only one name is often entered under it.
        family: surname === name?.trim() ? undefined : surname,
        description: [valueOf(person, 'TITL'), valueOf(person, 'OCCU'), ...notes].filter(Boolean).join('\n'),
        portrait: valueOf(resolved('OBJE')[0], 'FILE'),
      }),
    );
  }

  for (const family of open.filter(({ tag }) => tag === 'FAM')) {
    const membersOf = (
      tag: string,
      sex = '',
    ): { id: string; person: TreeNode; as: (role: keyof typeof WORDS) => string }[] =>
      all(family, tag).flatMap(({ value }) => {
        const person = byId.get(idOf(value));
        if (!person && value && value !== '@VOID@')
          findings.warn(`${family.pointer} names ${value}, who is not in the file.`, { at: file, kind: 'unknown ids' });
        const place = ['M', 'F'].indexOf(valueOf(person, 'SEX') || sex);
        return person && !isPrivate(person)
          ? [{ id: idOf(value), person, as: (role) => WORDS[role].at(place) ?? role }]
          : [];
      });
    const add = (source: string, target: string, label: string, inverse: string, kind = 'family'): void =>
      links.add(`${family.pointer}`, Object.entries({ source, target, label, inverse, kind }));
    const husbands = membersOf('HUSB', 'M');
    const [parents, children] = [[...husbands, ...membersOf('WIFE', 'F')], membersOf('CHIL')];

    // The two parents of a child are entered as husband and wife whether they married or not.
    const former = all(family, 'DIV').some(({ value }) => value !== 'N') ? 'former ' : '';
    const isMarried = former || all(family, 'MARR').some(({ value }) => value !== 'N');
    const [one, other] = parents;
    if (one && other && isMarried)
      add(one.id, other.id, former + one.as('spouse'), former + other.as('spouse'), 'love');
    else if (one && other) add(one.id, other.id, 'partner', 'partner', 'love');

    for (const [at, child] of children.entries()) {
      for (const parent of parents) {
        const pedigree = pedigreeOf(child.person, family, husbands.includes(parent) ? 'HUSB' : 'WIFE');
        const [, ofParent, ofChild] = PEDIGREES.find(([pattern]) => pattern.test(pedigree)) ?? [];
        if (ofParent !== undefined)
          add(parent.id, child.id, ofParent + parent.as('parent'), ofChild + child.as('child'));
        else if (/^guardian/i.test(pedigree)) add(parent.id, child.id, 'guardian', 'ward');
        // Of any other pedigree, all that is sure is that it is not by birth.
        else add(parent.id, child.id, 'relative', 'relative');
      }
      // Without a parent, nothing else would join them.
      for (const sibling of parents.length > 0 ? [] : children.slice(at + 1))
        add(child.id, sibling.id, child.as('sibling'), sibling.as('sibling'));
    }
  }
  return [people.build(), links.build()];
}
