import { countUses } from '../person';
import { verdictBy, type Sign, type Verdict } from '../personhood';
import { isEpithet, type Bearer } from './bearer';
import { addSigns, type Signs } from './signs';

interface Evidence extends Signs {
  /** Uses with a title, as in "Mr. Quill". */
  titled: number;
  /** Uses of a name of several words. */
  inFull: number;
  isEpithet: boolean;
  /** From 0, for no sign of a person, to 1 or more, for no doubt of one. */
  weight: number;
}

const WEIGHTS: [keyof Signs | 'titled', weight: number, reason: string][] = [
  ['speaks', 2, 'Little but a person speaks'],
  ['titled', 1.5, 'Ships and inns may have titles too'],
  ['acts', 1, 'A town may be said to look or to wait'],
  ['isAddressed', 0.6, 'So is an oath'],
  ['owns', 0.5, 'Places own things too'],
  ['isSubject', 0.3, 'Anything may be the subject of a verb, but people most often are'],
  ['isPlace', -0.5, 'One is seldom "in" or "at" a person'],
];

const SIGNS: Sign<Evidence>[] = [
  {
    sign: 'is named once',
    reason: 'There is nothing to remind a reader of',
    verdict: 'none',
    holds: ({ uses }) => uses < 2,
  },
  {
    sign: 'is only ever exclaimed',
    reason: 'An interjection has its capital from the sentence that it opens, and does nothing',
    verdict: 'none',
    holds: ({ uses, opensSentence, titled, inFull, speaks, acts, owns }) =>
      opensSentence === uses && titled + inFull + speaks + acts + owns === 0,
  },
  {
    sign: 'does nothing',
    reason: 'Authors whom the characters quote own things, and no more',
    verdict: 'none',
    holds: ({ titled, speaks, acts, isAddressed, isSubject }) => titled + speaks + acts + isAddressed + isSubject === 0,
  },
  {
    sign: 'is an epithet that hardly speaks',
    reason: 'Newspapers, ships and inns have "the" before them too',
    verdict: 'doubtful',
    holds: ({ isEpithet, speaks, weight }) => isEpithet && weight >= 0.45 && speaks < (weight < 1 ? 5 : 2),
  },
  {
    sign: 'has neither a title nor a voice, and seldom acts',
    reason: 'A horse, a firm, a saint or a town may be called to, or be said to act, once or twice',
    verdict: 'doubtful',
    holds: ({ titled, inFull, speaks, acts, isAddressed, isSubject, male, female, isPlace, hasArticle, weight }) =>
      weight >= 0.3 &&
      titled + speaks === 0 &&
      acts + (isAddressed + isSubject + Math.min(inFull, 3) + Math.max(0, Math.abs(male - female) - 2)) / 2 <
        2.5 + isPlace + hasArticle,
  },
  {
    sign: 'behaves as a person throughout',
    reason: 'No thing has so many signs for its uses',
    verdict: 'sure',
    holds: ({ weight }) => weight >= 1,
  },
  {
    sign: 'often behaves as a person',
    reason: 'Those who are talked about more than they are met have fewer signs',
    verdict: 'likely',
    holds: ({ weight }) => weight >= 0.45,
  },
  {
    sign: 'is often named, and at times behaves as a person',
    reason: 'It would be missed if it were one',
    verdict: 'doubtful',
    holds: ({ weight, uses }) => weight >= 0.2 && uses >= 5,
  },
];

export function personhoodOf({ names }: Bearer): Verdict {
  const counts = {
    ...addSigns(names.map(({ signs }) => signs)),
    titled: countUses({ names: names.filter(({ title, words }) => title && words.length > 0) }),
  };
  return verdictBy(SIGNS, {
    ...counts,
    inFull: countUses({ names: names.filter(({ words }) => words.length > 1) }),
    isEpithet: names.every(isEpithet),
    weight: WEIGHTS.reduce((sum, [sign, weight]) => sum + counts[sign] * weight, 0) / (2 + counts.uses / 6),
  });
}
