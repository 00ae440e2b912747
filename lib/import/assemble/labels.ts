import { formOf } from '@/lib/book/sentence';
import { toLine } from '../cells';
import { isUndirected } from '../columns/ends';
import type { Sheet } from '../columns/sheet';
import { isSentence, labelWithin, namesBoth } from '../meaning/sentences';
import { termOf } from '../meaning/terms';
import { labelsIn, wordingOf, type Setting, type Wording } from '../meaning/wording';
import type { Row } from '../table';
import type { Context } from './context';
import type { Member } from './member';

/** What a label cell says: a wording for each of its labels, or a note if it is a sentence. */
interface Said {
  wordings: Wording[];
  note?: string;
  /** Set where a sentence itself tells who is what to whom. */
  isBackwards?: boolean;
}

/** A relation has one form for both its labels, so that form must be true of both. */
function withInverse(wording: Wording, { label: inverse, form: other, kind }: Wording): Wording {
  const sides = [wording, { label: inverse, form: other }].filter(({ label }) => label);
  const suits = (form?: 'verb'): boolean =>
    sides.every((side) => formOf(side.label, form) === formOf(side.label, side.form));
  const both = { label: wording.label, inverse, kind: wording.kind ?? kind };
  if (wording.form === 'pair' && wording.label === inverse) return wording;
  return suits('verb') ? { ...both, form: 'verb' } : suits() ? both : { ...both, form: 'arrow' };
}

/** Makes the function that reads a row's label and inverse. */
export function labelReader(
  sheet: Sheet,
  { options, language }: Context,
): (row: Row, source: Member, target: Member) => Said {
  const [labelOf, inverseOf, directionOf] = [sheet.reader('label'), sheet.reader('inverse'), sheet.reader('direction')];
  // Among labels such as 君臣 and 父子, one such as 将军 does not tell which of the two it describes.
  const isMostlyPairs =
    !options.reading &&
    sheet.column('label')?.mostly((cell) => labelsIn(cell).some((label) => termOf(label)?.usage === 'pair'));
  const setting: Setting = { language, roles: options.role, isOwned: Boolean(options.reading ?? sheet.table.reading) };
  const known = new Map<string, Said>();

  return (row, source, target) => {
    const [cell, inverse] = [labelOf(row), inverseOf(row)];
    if (options.asWritten) return { wordings: [{ label: cell || undefined, inverse: inverse || undefined }] };
    const hasNoDirection = !inverse && (isMostlyPairs || isUndirected(directionOf(row)));
    const key = `${hasNoDirection}${cell}\0${inverse}`;
    const said = known.get(key);
    if (namesBoth(cell, source.name, target.name) || (!said && isSentence(cell))) {
      const within = labelWithin(toLine(cell), source.name, target.name);
      return {
        wordings: [within ? wordingOf(within.label, { language }) : {}],
        note: toLine(cell),
        isBackwards: within?.isBackwards,
      };
    }
    if (said) return said;
    const [labels = [], inverses = []] = [cell, inverse].map((each) =>
      labelsIn(each).map((label) => wordingOf(label, { ...setting, isUndirected: hasNoDirection })),
    );
    const wordings = Array.from({ length: Math.max(1, labels.length, inverses.length) }, (_, at): Wording => {
      const [wording = {}, given] = [labels[at], inverses[at]];
      return given ? withInverse(wording, given) : wording;
    });
    known.set(key, { wordings });
    return { wordings };
  };
}
