import { KINDS, type Form, type Kind, type Relation } from '@/lib/book/book';
import { isNothing, toLine } from '../cells';
import type { Field } from '../columns/fields';
import type { Sheet } from '../columns/sheet';
import { isSentence, labelWithin } from '../meaning/sentences';
import { termOf, toWords } from '../meaning/terms';
import { labelsIn, wordingOf, type Wording } from '../meaning/wording';
import { placeOf, type Row } from '../table';
import type { Cast } from './cast';
import type { Context, Origin } from './context';
import type { Member } from './member';
import { weightReader } from './weights';

/** A relation with the row that it came from. */
export type Tie = Relation & { origin: Origin };

const SIGNS = new Map<string, Kind>([
  ['+', 'friend'],
  ['-', 'rival'],
]);

export function isSelf(source: Member, target: Member, { table, row }: Origin, { findings }: Context): boolean {
  if (source === target)
    findings.warn(
      `${placeOf(table, row)}: joins ${source.name} to itself, and was skipped.`,
      'relations of a character to itself',
    );
  return source === target;
}

/** What a label cell says: a wording for each of its labels, or a note if it is a sentence. */
interface Said {
  wordings: Wording[];
  note?: string;
  /** Set where a sentence itself tells who is what to whom. */
  isBackwards?: boolean;
}

function labelReader(sheet: Sheet, { options }: Context): (row: Row, source: Member, target: Member) => Said {
  const [labelOf, inverseOf, directionOf] = [sheet.reader('label'), sheet.reader('inverse'), sheet.reader('direction')];
  // Among labels such as 君臣 and 父子, one such as 将军 does not tell which of the two it describes.
  const isMostlyPairs =
    !options.reading &&
    (sheet.column('label')?.share((cell) => labelsIn(cell).some((label) => termOf(label)?.usage === 'pair')) ?? 0) >
      0.5;
  const known = new Map<string, Said>();

  return (row, source, target) => {
    const [cell, inverse] = [labelOf(row), inverseOf(row)];
    if (options.asWritten) return { wordings: [{ label: cell || undefined, inverse: inverse || undefined }] };
    const isDoubtful = isMostlyPairs || /^un|^[无無]/i.test(directionOf(row));
    const key = `${isDoubtful}${cell}\0${inverse}`;
    const said = known.get(key);
    if (said && !cell.includes(source.name)) return said;
    if (isSentence(cell) || (cell.includes(source.name) && cell.includes(target.name) && source.name.length > 1)) {
      const within = labelWithin(toLine(cell), source.name, target.name);
      return {
        wordings: [within ? wordingOf(within.label, false) : {}],
        note: toLine(cell),
        isBackwards: within?.isBackwards,
      };
    }
    const [labels, inverses] = [labelsIn(cell), labelsIn(inverse).map(toWords)];
    const wordings = Array.from({ length: Math.max(1, labels.length, inverses.length) }, (_, at): Wording => {
      const [label, given] = [labels[at], inverses[at]];
      const wording = label ? wordingOf(label, isDoubtful && !given) : { kind: termOf(given ?? '')?.kind };
      return given ? { ...wording, inverse: given, form: wording.form === 'verb' ? 'verb' : undefined } : wording;
    });
    known.set(key, { wordings });
    return { wordings };
  };
}

/** The relations in a table of relations. */
export function tiesInRows(sheet: Sheet, cast: Cast, context: Context): Tie[] {
  const { options, findings, chapters } = context;
  const { table } = sheet;
  const resolve = cast.resolverFor(sheet.columns.filter(({ field }) => field === 'source' || field === 'target'));
  const optional = (field: Field): ((row: Row) => string | undefined) => {
    const read = sheet.reader(field);
    return (row) => (read(row) && (options.asWritten || !isNothing(read(row))) ? read(row) : undefined);
  };
  const endReader = (side: 'source' | 'target'): ((origin: Origin) => Member | undefined) => {
    const [keyOf, nameOf, groupOf] = [sheet.reader(side), optional(`${side}Name`), optional(`${side}Group`)];
    return (origin) => {
      const key = keyOf(origin.row);
      const member = toLine(key) ? resolve(key, origin, nameOf(origin.row)) : undefined;
      if (member) member.group ??= groupOf(origin.row);
      return member;
    };
  };
  const [sourceIn, targetIn, saidIn, weightIn] = [
    endReader('source'),
    endReader('target'),
    labelReader(sheet, context),
    weightReader(sheet, context),
  ];
  const [formIn, kindIn, noteIn, fromIn, untilIn] = [
    optional('form'),
    sheet.column('kind')?.distinct.has('+') ? sheet.reader('kind') : optional('kind'),
    optional('note'),
    sheet.reader('from'),
    sheet.reader('until'),
  ];
  const isFlipped = (options.reading ?? table.reading) === 'target-is';

  const ties: Tie[] = [];
  for (const row of sheet.rows) {
    const origin = { table, row };
    const [first, second] = [sourceIn(origin), targetIn(origin)];
    if (!first || !second)
      findings.warn(
        `${placeOf(table, row)}: lacks one of its two characters, and was skipped.`,
        'rows with a blank end',
      );
    if (!first || !second || isSelf(first, second, origin, context)) continue;

    const { wordings, note, isBackwards } = saidIn(row, first, second);
    const [weight, kindCell] = [weightIn(row), kindIn(row)?.toLowerCase()];
    const kind = kindCell && (KINDS.find((each) => each === kindCell) ?? SIGNS.get(kindCell) ?? termOf(kindCell)?.kind);
    if (kindCell && !kind) findings.warn(`The kind "${kindCell}" is none of ${KINDS.join(', ')}.`, 'unknown kinds');
    const [from, until] = [chapters.read(fromIn(row), origin), chapters.read(untilIn(row), origin)];
    for (const wording of wordings) {
      // In a character's own record, a verb starts from that character.
      const flips = isBackwards ?? (isFlipped && (options.reading !== undefined || wording.form !== 'verb'));
      ties.push({
        source: (flips ? second : first).id,
        target: (flips ? first : second).id,
        label: wording.label,
        inverse: wording.inverse,
        // The schema checks it.
        form: (formIn(row)?.toLowerCase() as Form | undefined) ?? wording.form,
        kind: (kind as Kind | undefined) || wording.kind,
        weight: weight && weight / wordings.length,
        note: [note, noteIn(row)].filter(Boolean).join(' ') || undefined,
        from,
        until,
        origin,
      });
    }
  }
  return ties;
}
