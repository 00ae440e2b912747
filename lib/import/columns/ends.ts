import { isNumber, namesChapter } from '../cells';
import { termOf } from '../meaning/terms';
import type { Column } from './column';
import { headerPairs, namesPeople, STEMS } from './end-headers';
import { matchHeader, type Field } from './fields';
import { fullness } from './fill-down';
import type { Sheet } from './sheet';

export type Ends = [source: Column, target: Column];

/** Gephi writes these in the language of its own menus. */
const DIRECTED =
  '(directed|orientée?|dirigée?|dirigid[oa]|direcionad[oa]|gerichtet|orientato|(ориентирован|направлен)н\\S+)';
const UNDIRECTED = new RegExp(`^(un|не|(non?|não)[ -])${DIRECTED}$|^[无無]向的?$`, 'i');
const DIRECTION = new RegExp(`^(${DIRECTED}|mutual|mixed|有向的?)$`, 'i');

export const isUndirected = (value: string): boolean => UNDIRECTED.test(value);

export const isDirection = (value: string): boolean => DIRECTION.test(value) || isUndirected(value);

/** How much a column could be names or ids, from 0 to 1. */
function fitness(column: Column): number {
  const isOther = (value: string): unknown =>
    value.length > 60 || isDirection(value) || namesChapter(value) || termOf(value)?.isExact;
  const isMeasure = (value: string): boolean => isNumber(value) && !/^\d+(\.0)?$/.test(value);
  const isNamedOtherwise = (['label', 'weight', 'note'] as const).some(
    (field) => matchHeader(column.header, 'relations', field)?.isSure,
  );
  return (
    (1.02 - column.share((value) => isOther(value) || isMeasure(value))) *
    (column.isNumeric ? 0.4 : 1) *
    (isNamedOtherwise ? 0.05 : 1)
  );
}

/** The two columns that most look like the same crowd of people, rarely meeting themselves. */
export function endsByValues(sheet: Sheet, cast: ReadonlySet<string> = new Set()): Ends | undefined {
  const taken = sheet.column('source') ?? sheet.column('target');
  const candidates = [...(taken ? [taken] : []), ...sheet.free.slice(0, 12)].map((column) => ({
    column,
    fit:
      fitness(column) *
      (column.index === 0 && sheet.columns.length > 3 && column.countsRows ? 0.05 : 1) *
      fullness(sheet, column) *
      (0.3 + column.share((value) => cast.has(value))),
  }));
  const sample = sheet.rows.slice(0, 1000);
  const pairs = candidates.flatMap(({ column: a, fit }, at) =>
    (taken && at > 0 ? [] : candidates.slice(at + 1)).map(({ column: b, fit: otherFit }) => {
      const different = sample.filter(({ cells }) => cells[a.index] !== cells[b.index]).length / sample.length;
      const crowd = Math.log2(1 + a.distinct.size + b.distinct.size);
      const score = fit * otherFit * (0.4 + a.overlap(b)) * crowd * (0.02 + different) * 0.85 ** (a.index + b.index);
      return { ends: [a, b] satisfies Ends, score };
    }),
  );
  return pairs.sort((a, b) => b.score - a.score)[0]?.ends;
}

function pairsOf(sheet: Sheet, stem: RegExp): { ends: Ends; doubt: number }[] {
  return headerPairs(sheet.header ?? []).flatMap((pair) => {
    const [a, b] = [sheet.columns[pair.first], sheet.columns[pair.second]];
    if (!stem.test(pair.stem) || !a || !b || a.field || b.field || a.values.length + b.values.length === 0) return [];
    // "From" and "to", or "start" and "end", can be chapters beside the true ends.
    const isSpan = a.isNumeric && /^(from|start|first|x)$/i.test(a.header);
    return [{ ends: [a, b] satisfies Ends, doubt: pair.doubt + (isSpan ? 0.5 : 0) }];
  });
}

/** Beside a name or an id, numbers under "x, y" or "start, end" are a position or a span. */
export const hasEndHeaders = ({ header = [], columns }: Sheet, hasOwnName: boolean): boolean =>
  headerPairs(header).some((pair) => {
    const isSpan = /^(x|start|first|left)$/i.test(header[pair.first] ?? '') && !pair.stem;
    return namesPeople(pair) && !(hasOwnName && isSpan) && columns[pair.second]?.values.length;
  });

/** `cast` holds whatever the tables of characters call them by. */
export function assignEnds(sheet: Sheet, cast: ReadonlySet<string>): void {
  const assign = (fields: [Field, Field], ends?: Ends): void =>
    fields.forEach((field, side) => sheet.assign(field, ends?.[side]));
  if (!sheet.column('source') || !sheet.column('target')) {
    const known = ([first]: Ends): number => Math.round(first.share((value) => cast.has(value)) * 2);
    const named = [STEMS.id, STEMS.plain, STEMS.name]
      .flatMap((stem) => pairsOf(sheet, stem))
      .sort((a, b) => a.doubt - b.doubt || known(b.ends) - known(a.ends));
    const ends = named[0]?.ends ?? endsByValues(sheet, cast);
    sheet.hasGuessedEnds = named.length === 0;
    assign(sheet.column('target') ? ['target', 'source'] : ['source', 'target'], ends);
  }
  const names = [STEMS.name, STEMS.plain]
    .flatMap((stem) => pairsOf(sheet, stem))
    .flatMap(({ ends, doubt }) => (doubt ? [] : [ends]));
  const areNames = ([first]: Ends): boolean =>
    !first.isNumeric && first.distinct.size * 2 > (sheet.column('source')?.distinct.size ?? 0);
  assign(['sourceName', 'targetName'], names.find(areNames));

  const unnamed = sheet.header
    ? []
    : sheet.free.filter((column) => !column.isNumeric && !column.mostly((value) => termOf(value)?.isExact));
  const twins = unnamed.flatMap((a, at) => unnamed.slice(at + 1).map((b): Ends => [a, b]));
  assign(
    ['sourceGroup', 'targetGroup'],
    pairsOf(sheet, STEMS.group)[0]?.ends ??
      twins.find(([a, b]) => a.overlap(b) > 0.5 && a.distinct.size > 1 && a.distinct.size < sheet.rows.length),
  );
}
