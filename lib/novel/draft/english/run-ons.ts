import { addTo } from '../lists';
import { PARTICLES, TITLES } from './words';

/** A run of capitalised words, by its words in lower case. */
type Runs<Word> = Map<string, Word[][]>;

/**
 * Parts the rare runs of capitals that are a commoner name with something before it: another name, as in "show Ned
 * Ada Quill's letter", or an ordinary word, as in "Good Neighbour Quill".
 */
export function partRunOns<Word>(runs: Runs<Word>, isOrdinary: (key: string) => boolean): Runs<Word> {
  const countOf = (keys: string[]): number => runs.get(keys.join(' '))?.length ?? 0;
  const parted: Runs<Word> = new Map();
  for (const [key, uses] of runs) {
    const [first = '', ...rest] = key.split(' ');
    const isCommoner = (keys: string[]): boolean => countOf(keys) >= uses.length * 3;
    const isLoose = !TITLES.has(first) && !PARTICLES.has(first);
    const isTwoNames = isLoose && uses.length <= 2 && rest.length > 1 && isCommoner([first]) && isCommoner(rest);
    const isPrefixed = isLoose && isOrdinary(first) && countOf([first]) < 2 && isCommoner(rest);
    for (const run of uses) {
      if (isTwoNames) addTo(parted, first, run.slice(0, 1));
      if (isTwoNames || isPrefixed) addTo(parted, rest.join(' '), run.slice(1));
      else addTo(parted, key, run);
    }
  }
  return parted;
}
