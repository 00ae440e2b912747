import { toLine } from '../cells';
import type { Sheet } from '../columns/sheet';
import { isSentence, labelWithin } from '../meaning/sentences';
import { termOf, toWords } from '../meaning/terms';
import { labelsIn, wordingOf, type Wording } from '../meaning/wording';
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

/** Makes the function that reads a row's label and inverse. */
export function labelReader(sheet: Sheet, { options }: Context): (row: Row, source: Member, target: Member) => Said {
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
