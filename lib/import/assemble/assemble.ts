import { InputError } from '@/lib/book/input-error';
import { fillDown } from '../columns/fill-down';
import { assignColumns, isAsWritten } from '../columns/plan';
import type { Sheet } from '../columns/sheet';
import type { Findings } from '../findings';
import { judge } from '../judge/judge';
import type { Suspicion } from '../judge/result';
import { guessProtagonist } from '../meaning/guesses';
import { guessLanguage } from '../meaning/language';
import { mergeRelations } from '../meaning/merge';
import { namesWithDescriptions, nameTidier, shortNames } from '../meaning/names';
import type { ImportOptions } from '../options';
import { checkRelations, nameOf, rowList, settle, type Holds, type Origin } from '../table';
import { Cast } from './cast';
import { readChanges } from './changes';
import { Chapters } from './chapters';
import type { Context } from './context';
import { readDetails } from './details';
import { reportDoubts, reportUnused } from './doubts';
import { assignGroups } from './groups';
import type { Member } from './member';
import { relationsInColumns } from './relatives';
import { relationsInRows, type RowRelation } from './relations';

export interface Assembly {
  /** In the shape of a book file, and checked as one. */
  json: Record<string, unknown>;
  /** The row behind a place in `json`, such as `relations[3].until`. */
  originOf(place: string): Origin | undefined;
  /** The signs that the files were misread. */
  suspicions?: Suspicion[];
}

/** Only in a web of relations, where each is named again and again. Lines that occur once may be any prose. */
function partDescriptions(members: readonly Member[], relations: readonly RowRelation[]): void {
  const parts = relations.length >= members.length ? namesWithDescriptions(members.map(({ name }) => name)) : undefined;
  for (const [at, [name, text]] of parts?.entries() ?? []) {
    const member = members[at];
    if (member && text) Object.assign(member, { name, description: [{ text }, ...member.description] });
  }
}

function tidyNames(members: readonly Member[]): void {
  const tidy = nameTidier(members.map(({ name }) => name));
  for (const member of members) member.name = tidy(member.name);
  const shorts = shortNames(members.map(({ name }) => name));
  for (const [at, member] of members.entries()) member.shortName ??= shorts[at];
}

/**
 * Someone who is only named in relations is not met before the first of them. In a log of encounters, where every row
 * has its chapter and no character has, that holds for everyone.
 */
function dateByRelations(cast: Cast, relations: readonly RowRelation[]): void {
  const isUndated = !cast.members.some(({ from }) => from);
  if (isUndated && !relations.some(({ from }) => from)) return;
  const isLog = isUndated && relations.every(({ from }) => from);
  const firsts = new Map<Member, number>();
  for (const { source, target, from = 0 } of relations) {
    const ends = [cast.find(source), cast.find(target)];
    const first = Math.max(from, ...ends.map((member) => member?.from ?? 0));
    for (const member of ends) if (member) firsts.set(member, Math.min(firsts.get(member) ?? first, first));
  }
  for (const [member, first] of firsts)
    if (first > 0 && (isLog || cast.memberIn(member.origin.row) !== member)) member.from = first;
}

function languageOf(sheets: readonly Sheet[]): string {
  const columns = sheets.flatMap((sheet) => sheet.columns);
  const textsOf = (...fields: string[]): string[] =>
    columns.flatMap(({ field = '', sample }) =>
      fields.includes(field) ? sample.filter((cell) => /\p{L}/u.test(cell)) : [],
    );
  const names = [textsOf('name', 'firstName', 'sourceName'), textsOf('id', 'source', 'target')].find(
    ({ length }) => length,
  );
  const relatives = columns.flatMap(({ field, header }) => (field === 'relatives' ? [header] : []));
  return guessLanguage(names ?? [], [...textsOf('label', 'inverse', 'note', 'description'), ...relatives]);
}

function hasWhatItNeeds(sheet: Sheet): boolean {
  if (sheet.holds === 'relations') return Boolean(sheet.column('source') && sheet.column('target'));
  if (sheet.holds === 'characters')
    return Boolean(sheet.column('id') ?? sheet.column('name') ?? sheet.column('firstName'));
  return sheet.holds !== undefined;
}

function checkUsable(
  sheets: readonly Sheet[],
  files: string,
  { options, findings }: Pick<Context, 'options' | 'findings'>,
): void {
  const unusable = sheets.filter((sheet) => !hasWhatItNeeds(sheet));
  for (const sheet of unusable) {
    sheet.holds = undefined;
    for (const row of [...sheet.rows, ...sheet.loners]) settle(row, { reason: 'in a table that was not read' });
    findings.warn('holds neither characters nor relations, and was not read.', { at: sheet.table, flag: '--column' });
  }
  // Only the export of a book that has nobody in it may come back with nobody.
  const isEmptyOnPurpose = options.asWritten && unusable.length === 0 && sheets.some(({ holds }) => holds === 'book');
  if (!isEmptyOnPurpose && !sheets.some(({ holds }) => holds === 'characters' || holds === 'relations'))
    throw new InputError(
      `${files}: no characters or relations were found. A table needs two columns of names, such as Source and Target, ` +
        'or one called Name. If the first row is a header, give --header; to name the columns, --column 1=source and so on.',
    );
}

function fillBlanks(sheet: Sheet, { options, findings }: Context): void {
  const filled = fillDown(sheet, options.fillDown ?? (options.asWritten ? false : undefined));
  if (filled.length > 0)
    findings.warn(
      `blank cells were filled down with the character above, in ${rowList(filled.map(({ at }) => at))}.` +
        (options.fillDown ? '' : ' To skip those rows, give --no-fill-down.'),
      { at: sheet.table, flag: '--no-fill-down' },
    );
}

/** Turns sheets into one book. */
export function assemble(sheets: readonly Sheet[], files: string, given: ImportOptions, findings: Findings): Assembly {
  const holding = (holds: Holds): Sheet[] => sheets.filter((sheet) => sheet.holds === holds);
  const details = readDetails(sheets);
  const options = { ...given, asWritten: isAsWritten(sheets, given) };
  assignColumns(sheets, options);
  checkUsable(sheets, files, { options, findings });
  const language = options.language ?? details.language?.value ?? languageOf(sheets);
  const context = { options, findings, language, chapters: new Chapters(sheets, findings) };

  for (const { rows, table } of holding('relations')) checkRelations(rows.length, nameOf(table));
  for (const sheet of [...holding('characters'), ...holding('relations')]) fillBlanks(sheet, context);
  const cast = new Cast(holding('characters'), context);
  const rows = [
    ...holding('relations').flatMap((sheet) => relationsInRows(sheet, cast, context)),
    ...holding('characters').flatMap((sheet) => relationsInColumns(sheet, cast, context)),
  ];
  readChanges(holding('changes'), cast, context);
  const { members } = cast;
  const relations = options.asWritten ? rows : mergeRelations(rows, language);
  if (!options.asWritten) partDescriptions(members, relations);
  const suspicions = options.asWritten
    ? []
    : judge({ cast, relations, sheets, omissions: findings.omissions, language }, findings);
  if (!options.asWritten) {
    dateByRelations(cast, relations);
    for (const sheet of [...holding('characters'), ...holding('relations')]) reportUnused(sheet, context);
    reportDoubts(cast, relations, context);
    tidyNames(members);
  }
  const groups = assignGroups(members, holding('groups'), context);
  for (const { rows } of (['changes', 'groups', 'chapters'] as const).flatMap(holding))
    for (const row of rows) settle(row, 'used');

  const { format, title, slug, author, synopsis, credit, cover, chapters, opening, protagonist } = details;
  const lead = protagonist && cast.find(protagonist.value)?.id;
  if (protagonist && !lead)
    findings.warn(`the protagonist "${protagonist.value}" is not in the cast.`, {
      at: protagonist,
      flag: '--protagonist',
    });
  const withoutOrigin = ({ origin, ...record }: { origin: Origin }): object => origin && record;
  const texts = Object.entries({ title, slug, author, synopsis, credit, cover }).map(([field, detail]) => [
    field,
    detail?.value,
  ]);
  const { titles } = context.chapters;
  const count = chapters && Number(chapters.value);
  return {
    json: {
      format: format && Number(format.value),
      ...Object.fromEntries(texts),
      language,
      chapters: titles ?? count,
      opening: opening && context.chapters.read(opening.value, opening),
      protagonist: lead ?? (options.asWritten ? undefined : guessProtagonist(relations)),
      groups,
      characters: members.map(withoutOrigin),
      relations: relations.map(withoutOrigin),
    },
    suspicions,
    originOf(place) {
      const [, list, index] = /^(characters|relations)\[(\d+)\]/.exec(place) ?? [];
      return list
        ? (list === 'characters' ? members : relations)[Number(index)]?.origin
        : details[place as keyof typeof details];
    },
  };
}
