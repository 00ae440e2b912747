import { InputError } from '@/lib/book/input-error';
import { LIMITS } from '@/lib/book/schema';
import { assignColumns } from '../columns/plan';
import type { Sheet } from '../columns/sheet';
import { some, type Findings } from '../findings';
import { likelyDuplicates } from '../meaning/duplicates';
import { guessLanguage, guessProtagonist, seemsBackwards } from '../meaning/guesses';
import { mergeRelations } from '../meaning/merge';
import { nameTidier, shortNames } from '../meaning/names';
import type { ImportOptions } from '../options';
import { nameOf, placeOf, type Holds } from '../table';
import { Cast } from './cast';
import { Chapters } from './chapters';
import type { Context, Origin } from './context';
import { readDetails } from './details';
import { assignGroups } from './groups';
import type { Member } from './member';
import { tiesInColumns } from './relatives';
import { tiesInRows, type Tie } from './ties';

export interface Assembly {
  /** In the shape of a book file, and checked as one. */
  json: Record<string, unknown>;
  /** The row behind a place in `json`, such as `relations[3].until`. */
  originOf(place: string): Origin | undefined;
}

function tidyNames(members: readonly Member[]): void {
  const tidy = nameTidier(members.map(({ name }) => name));
  for (const member of members) member.name = tidy(member.name);
  const shorts = shortNames(members.map(({ name }) => name));
  for (const [at, member] of members.entries()) member.shortName ??= shorts[at];
}

/** In a log of encounters, where every row has its chapter, nobody is met before their first row. */
function dateByRelations(cast: Cast, ties: readonly Tie[]): void {
  if (ties.some(({ from }) => from === undefined) || cast.members.some(({ from }) => from)) return;
  for (const { source, target, from = 1 } of ties)
    for (const member of [cast.find(source), cast.find(target)])
      if (member) member.from = Math.min(member.from ?? from, from);
}

function reportDoubts(cast: Cast, ties: readonly Tie[], { findings, options }: Context): void {
  const { members, unlisted } = cast;
  if (unlisted.length > 0)
    findings.warn(`These are named only in relations, and were added: ${some(unlisted.map(({ name }) => name))}.`);
  if (ties.length === 0) findings.warn('No relations were found. If a column holds some, name it with --column.');
  let pairs: Set<string> | undefined;
  const areRelated = (a: number, b: number): boolean => {
    pairs ??= new Set(ties.map(({ source, target }) => `${source}\0${target}`));
    return pairs.has(`${members[a]?.id}\0${members[b]?.id}`) || pairs.has(`${members[b]?.id}\0${members[a]?.id}`);
  };
  for (const [one, other] of likelyDuplicates(
    members.map(({ name }) => name),
    areRelated,
  ))
    findings.warn(`"${one}" and "${other}" may be the same character. They were kept apart.`, 'likely duplicates');
  if (seemsBackwards(ties))
    findings.warn(
      `Read this way, some have several fathers or mothers. Try --reading ${options.reading === 'target-is' ? 'source-is' : 'target-is'}.`,
    );
}

function checkUsable(sheets: readonly Sheet[], files: string, findings: Findings): void {
  for (const sheet of sheets) {
    const fields = sheet.columns.map(({ field }) => field);
    const isUsable =
      sheet.holds === 'relations'
        ? fields.includes('source') && fields.includes('target')
        : sheet.holds !== 'characters' ||
          fields.some((field) => field === 'id' || field === 'name' || field === 'firstName');
    if (!isUsable) sheet.holds = undefined;
    if (!sheet.holds) findings.warn(`${nameOf(sheet.table)} holds neither characters nor relations, and was not read.`);
  }
  if (
    !sheets.some(
      ({ holds, rows }) =>
        holds === 'characters' || holds === 'relations' || (holds === 'book' && typeof rows[0]?.at === 'number'),
    )
  )
    throw new InputError(
      `${files}: no characters or relations were found. A table needs two columns of names, such as Source and Target, ` +
        'or one called Name. If the first row is a header, give --header; to name the columns, --column 1=source and so on.',
    );
}

/** Turns sheets into one book. */
export function assemble(sheets: readonly Sheet[], files: string, given: ImportOptions, findings: Findings): Assembly {
  const holding = (holds: Holds): Sheet[] => sheets.filter((sheet) => sheet.holds === holds);
  const details = readDetails(sheets);
  const options = { ...given, asWritten: given.asWritten ?? /^(yes|true|是)$/i.test(details.asWritten?.value ?? '') };
  assignColumns(sheets, options);
  checkUsable(sheets, files, findings);
  const context = { options, findings, chapters: new Chapters(sheets, findings) };

  for (const { rows, table } of holding('relations'))
    if (rows.length > LIMITS.relations)
      throw new InputError(`${nameOf(table)}: has more than ${LIMITS.relations} relations`);
  const cast = new Cast(holding('characters'), context);
  const rows = [
    ...holding('relations').flatMap((sheet) => tiesInRows(sheet, cast, context)),
    ...holding('characters').flatMap((sheet) => tiesInColumns(sheet, cast, context)),
  ];
  const { members } = cast;
  const ties = options.asWritten ? rows : mergeRelations(rows);
  if (!options.asWritten) {
    dateByRelations(cast, rows);
    reportDoubts(cast, ties, context);
    tidyNames(members);
  }
  const language = options.language ?? details.language?.value ?? guessLanguage(members.map(({ name }) => name));
  const groups = assignGroups(members, holding('groups'), language, context);

  const { format, title, slug, author, synopsis, credit, cover, chapters, protagonist } = details;
  const lead = protagonist && cast.find(protagonist.value)?.id;
  if (protagonist && !lead)
    findings.warn(
      `${placeOf(protagonist.table, protagonist.row)}: the protagonist "${protagonist.value}" is not in the cast.`,
    );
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
      protagonist: lead ?? (options.asWritten ? undefined : guessProtagonist(ties)),
      groups,
      characters: members.map(withoutOrigin),
      relations: ties.map(withoutOrigin),
    },
    originOf(place) {
      const [, list, index] = /^(characters|relations)\[(\d+)\]/.exec(place) ?? [];
      return list
        ? (list === 'characters' ? members : ties)[Number(index)]?.origin
        : details[place as keyof typeof details];
    },
  };
}
