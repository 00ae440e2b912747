import { KINDS, type Form, type Kind, type Kinship, type Relation } from '@/lib/book/book';
import { isNothing, toLine } from '../cells';
import { arrowReader } from '../columns/arrows';
import type { Field } from '../columns/fields';
import type { Sheet } from '../columns/sheet';
import { termOf, toWords } from '../meaning/terms';
import { startsFromOwner, type Wording } from '../meaning/wording';
import { settle, type Origin, type Row } from '../table';
import type { Cast } from './cast';
import type { Context } from './context';
import { weightsIn } from './dated-cells';
import { labelReader } from './labels';
import type { Member } from './member';
import { checkReading } from './reading';
import { withOneEach } from './several-ends';
import { weightReader } from './weights';

/** A relation with the row that it came from. */
export type RowRelation = Relation & { origin: Origin };

const SIGNS = new Map<string, Kind>([
  ['+', 'friend'],
  ['-', 'rival'],
]);

export function isSelf(source: Member, target: Member, origin: Origin, { findings }: Context): boolean {
  if (source === target)
    findings.skip(origin, 'joining a character to itself', `joins ${source.name} to itself, and was skipped.`, {
      kind: 'relations of a character to itself',
    });
  return source === target;
}

const joinNotes = (notes: (string | undefined)[]): string | undefined =>
  [...new Set(notes)]
    .filter(Boolean)
    .join('\0')
    .replace(/(?<![.!?。！？])\0/g, '; ')
    .replaceAll('\0', ' ') || undefined;

const lastOfRange = (cell: string): string => cell.replace(/^\d{1,3}\s*[-–~]\s*(?=\d+$)/, '');

/** Each can love the other, but "father" with two arrowheads does not tell which is which. */
function bothWays(wording: Wording): Wording {
  if (wording.inverse || !wording.label) return wording;
  const isShared = wording.form === 'verb' && !wording.label.endsWith(' of');
  return isShared ? { ...wording, inverse: wording.label } : { ...wording, form: 'pair' };
}

/** The relations in a table of relations. */
export function relationsInRows(sheet: Sheet, cast: Cast, context: Context): RowRelation[] {
  const { options, findings, chapters } = context;
  const { table } = sheet;
  const endColumns = sheet.columns.filter(({ field }) => field === 'source' || field === 'target');
  const resolve = cast.resolverFor(endColumns);
  const strays = cast.strayIdsIn(options.asWritten || sheet.column('sourceName') ? [] : endColumns);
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
  const [sourceIn, targetIn] = [endReader('source'), endReader('target')];
  const [saidIn, weightIn] = [labelReader(sheet, context), weightReader(sheet, context)];
  const [formIn, fromIn, untilIn] = [optional('form'), sheet.reader('from'), sheet.reader('until')];
  const notes = sheet.columns.filter(({ field }) => field === 'note');
  const notesIn = ({ cells }: Row): string[] =>
    notes
      .map(({ index }) => cells[index] ?? '')
      .flatMap((cell) =>
        options.asWritten ? cell : isNothing(cell) ? [] : /^[a-z]+(_[a-z]+)+$/.test(cell) ? toWords(cell) : cell,
      );
  // Among plus signs, a dash is no empty cell.
  const kindIn = sheet.column('kind')?.distinct.has('+') ? sheet.reader('kind') : optional('kind');
  const [kinIn, datedWeightsIn] = [sheet.reader('kin'), sheet.reader('weights')];
  const arrowIn = arrowReader(sheet);
  const isFlipped = (options.reading ?? table.reading) === 'target-is';

  const relations: RowRelation[] = [];
  for (const row of options.asWritten ? sheet.rows : withOneEach(sheet, cast)) {
    const origin = { table, row };
    const stray =
      strays.size > 0 && endColumns.map(({ index }) => row.cells[index] ?? '').find((cell) => strays.has(cell));
    if (stray) {
      findings.skip(origin, 'with an id that nobody has', `nobody has the id ${stray}, so it was skipped.`, {
        kind: 'unknown ids',
      });
      continue;
    }
    const [ends, arrow] = [[sourceIn(origin), targetIn(origin)], arrowIn(row)];
    const [first, second] = arrow === 'backwards' ? ends.reverse() : ends;
    if (!first || !second)
      findings.skip(origin, 'with a blank end', 'lacks one of its two characters, and was skipped.', {
        kind: 'rows with a blank end',
        flag: '--fill-down',
      });
    if (!first || !second || isSelf(first, second, origin, context)) continue;
    settle(row, 'used');

    const { wordings, note, isBackwards } = saidIn(row, first, second);
    const [weight, kindCell] = [weightIn(row), kindIn(row)?.toLowerCase()];
    const kind =
      kindCell &&
      (KINDS.find((each) => each === kindCell) ?? SIGNS.get(kindCell) ?? termOf(kindCell, context.language)?.kind);
    if (kindCell && !kind)
      findings.warn(`The kind "${kindCell}" is none of ${KINDS.join(', ')}.`, { kind: 'unknown kinds' });
    const [from, until] = [chapters.read(fromIn(row), origin), chapters.read(lastOfRange(untilIn(row)), origin)];
    for (const wording of arrow === 'both' ? wordings.map(bothWays) : wordings) {
      // In a character's own record, a verb starts from that character.
      const flips = isBackwards ?? (isFlipped && (options.reading !== undefined || !startsFromOwner(wording)));
      relations.push({
        source: (flips ? second : first).id,
        target: (flips ? first : second).id,
        label: wording.label,
        inverse: wording.inverse,
        // The schema checks it.
        form: (formIn(row)?.toLowerCase() as Form | undefined) ?? wording.form,
        kind: (kind as Kind | undefined) || wording.kind,
        kin: (kinIn(row).toLowerCase() || undefined) as Kinship | undefined,
        weights: weightsIn(datedWeightsIn(row), origin, findings),
        weight: weight && weight / wordings.length,
        note: notes.length > 0 ? joinNotes([note, ...notesIn(row)]) : note,
        from,
        until,
        origin,
      });
    }
  }
  for (const row of sheet.loners) if (sourceIn({ table, row })) settle(row, 'used');
  checkReading(relations, sheet, cast, context);
  return relations;
}
