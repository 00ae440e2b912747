import { isImage, isListCell } from '../cells';
import { termOf } from '../meaning/terms';
import { withoutSuffix } from '../meaning/wording';
import type { Column } from './column';

/** Something that can be seen in a column, and that settles what it is. */
export interface Sign<Facts> {
  /** Why it counts. */
  reason: string;
  shows(column: Column, facts: Facts): unknown;
}

/** The first of the columns to show a sign, taking the signs in their order. */
export function firstToShow<Facts>(
  signs: readonly Sign<Facts>[],
  columns: readonly Column[],
  facts: Facts,
): Column | undefined {
  for (const { shows } of signs) {
    const found = columns.find((column) => shows(column, facts));
    if (found) return found;
  }
  return undefined;
}

export const showsAny = <Facts>(signs: readonly Sign<Facts>[], column: Column, facts: Facts): boolean =>
  signs.some(({ shows }) => shows(column, facts));

export const isProse = (value: string): boolean =>
  !isListCell(value) &&
  !/^[[{]|:\/\/|\.(mp[34]|wav|ogg|m4a|flac|webm|mov|pdf|docx?|txt|md|html?|json|csv)$/i.test(value) &&
  !isImage(value) &&
  ((value.match(/\p{L}{2,}/gu)?.length ?? 0) >= 4 || /\p{Script=Han}.{9}/u.test(value)) &&
  value.replace(/\D/g, '').length < value.length / 5;

export const isFlag = (value: string): boolean => /^(true|false|yes|no|y|n|是|否)$/i.test(value);

export const namesRelation = ({ header }: Column): boolean => termOf(withoutSuffix(header)) !== undefined;
