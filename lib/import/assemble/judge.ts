// A misread file still makes a book. These checks look at the result as a whole, and stop one that makes no sense.
import type { Relation } from '@/lib/book/book';
import { InputError } from '@/lib/book/input-error';
import { some } from '@/lib/book/phrases';
import { isNumber } from '../cells';
import { isSentence } from '../meaning/sentences';
import type { Cast } from './cast';
import type { Member } from './member';

const NO_NAMES: [what: string, test: (name: string) => boolean, advice: string][] = [
  [
    'numbers',
    (name) => isNumber(name) || /^Q\d{3,}$/.test(name),
    'Add the file that gives their names, or point to the column of names with --column COLUMN=name',
  ],
  [
    'code',
    (name) => /[{}=]|->|;$|^[([]|^(CREATE|MATCH|MERGE|INSERT)\b|^\S+\(.*[,'"]|\([^)]*$|^[^(]*\)/.test(name),
    'Export the data as a table, JSON or a graph file',
  ],
  [
    '"key: value" lines',
    (name) => /^[\p{L} ]{1,24}[:：](\s|$|\p{sc=Han})/u.test(name),
    'Give a table with a row for each character, or YAML, or Markdown notes',
  ],
  [
    'sentences',
    (name) => name.length > 80 || (/[.!?。！？]$/.test(name) && isSentence(name)),
    'Point to the columns of names with --column',
  ],
];

const quoted = (members: readonly Member[]): string =>
  some(
    members.map(({ name }) => `"${name.slice(0, 40)}"`),
    3,
  );

export function judgeCast({ members, unlisted }: Cast, relations: readonly Relation[], files: string): void {
  const sample = members.slice(0, 500);
  for (const [what, test, advice] of NO_NAMES) {
    const found = sample.filter(({ name }) => test(name));
    // A line that was cut in two may show its fault in only one half.
    if (found.length > 1 && found.length > sample.length * 0.4)
      throw new InputError(
        `${files}: the characters would be called ${quoted(found)}, which are ${what}. ${advice}. To keep them so, give --as-written.`,
      );
  }
  if (unlisted.length === 0) return;
  const referred = new Set(relations.flatMap(({ source, target }) => [source, target]));
  const added = new Set(unlisted);
  const listed = members.filter((member) => !added.has(member));
  const met = listed.filter(({ id }) => referred.has(id)).length;
  if (met < unlisted.length / 2 && met < listed.length / 3)
    throw new InputError(
      `${files}: the relations name ${quoted(unlisted)}, but the cast lists ${quoted(listed)}. ` +
        'Point to the column that the relations refer to with --column COLUMN=id, or import the relations alone.',
    );
}
