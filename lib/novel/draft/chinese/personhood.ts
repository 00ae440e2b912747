import { verdictBy, type Sign, type Verdict } from '../personhood';
import type { Span } from '../story';
import { isEveryday, parseTitled, surnameOf, WITH_TITLE } from './name-parts';
import { signsOf, type Signs } from './signs';
import {
  FUNCTION_LETTERS,
  MANNERS,
  MAY_BEGIN,
  MAY_END,
  PLACE_ENDINGS,
  PLAIN_SURNAMES,
  SPEECH_VERBS,
  WEAK_SURNAMES,
} from './words';

interface Usage {
  uses: Span[];
  speaks: number;
  /** The novel spells the name out: 姓沈，名澜. */
  isIntroduced: boolean;
  /** How often the novel has a word, within longer ones or not. */
  countOf: (word: string) => number;
}

interface Evidence extends Signs {
  word: string;
  uses: number;
  speaks: number;
  isIntroduced: boolean;
  /** The share of its uses in which it speaks, made smaller where they are few. */
  speech: number;
  /** The dictionary has it. */
  isWord: boolean;
  hasSurname: boolean;
  /** A surname that is seldom anything else, or any with two letters after it that make no word. */
  hasClearSurname: boolean;
  hasTitle: boolean;
  hasFunctionLetter: boolean;
  /** Its first letters are hardly ever written without its last. Of two letters, the second is no word by itself. */
  isOnePiece: boolean;
  /** 1 is enough to be taken for a person. */
  weight: number;
}

const FAMILY_WORD = /^[老小大少太阿二三四五]*[父母爷奶姑姨叔伯婶嫂兄弟姐妹哥夫妻婆娘舅妈太侄甥]+[子儿]?$/;
const VERB_ENDINGS = new Set([...MANNERS, ...SPEECH_VERBS]);

const SIGNS: Sign<Evidence>[] = [
  {
    sign: 'is introduced',
    reason: 'The novel says that it is a name',
    verdict: 'sure',
    holds: ({ isIntroduced, uses }) => isIntroduced && uses > 0,
  },
  { sign: 'is rare', reason: 'Any two letters may meet twice', verdict: 'none', holds: ({ uses }) => uses < 3 },
  {
    sign: 'is part of a longer word',
    reason: 'It nearly always has the same letter after it, or before it',
    verdict: 'none',
    holds: ({ uses, sameNext, samePrevious, runsIntoVerb, speech }) =>
      (sameNext > (uses < 6 ? 0.9 : 0.6) && speech < 0.1) || samePrevious > 0.8 || runsIntoVerb > 0.5,
  },
  {
    sign: 'has a letter of grammar that comes and goes',
    reason: '沈澜又 is a name and an adverb, while 沈又青 is always written whole, and has things said to her',
    verdict: 'none',
    holds: ({ hasFunctionLetter, isOnePiece, hasSurname, isWord, isCompany, speaks, uses }) =>
      hasFunctionLetter && !(isOnePiece && !isWord && isCompany >= 0.04 && (hasSurname ? uses >= 8 : speaks >= 5)),
  },
  {
    sign: 'ends as an adverb or a verb does',
    reason: '关切地 stands where a speaker does, and 澜怒 is half a name and what he did',
    verdict: 'none',
    holds: ({ word, hasClearSurname, isObject }) =>
      word.endsWith('地') || (VERB_ENDINGS.has(word.slice(-1)) && !hasClearSurname && isObject < 0.1),
  },
  {
    sign: 'is counted',
    reason: 'There is only one of a person',
    verdict: 'none',
    holds: ({ isCounted, isModified, hasSurname }) => isCounted + isModified / 3 > (hasSurname ? 0.25 : 0.15),
  },
  {
    sign: 'is gone to, or stayed in',
    reason: 'So is a place. Less of that is enough where the word ends as places and peoples do',
    verdict: 'none',
    holds: ({ word, hasTitle, isPlace, isShortened, speech, acts, isCompany }) =>
      isPlace > 0.3 + isShortened ||
      (PLACE_ENDINGS.has(word.slice(-1)) &&
        !hasTitle &&
        speech < 0.04 &&
        (word.length < 3 || /[人家军兵会]$/.test(word) || isPlace * 3 >= acts + isCompany)),
  },
  {
    sign: 'is a word for a kind of person',
    reason: 'A guest or an envoy is a different one each time',
    verdict: 'none',
    holds: ({ word, isWord, hasTitle, uses }) =>
      /[者人士兵官吏臣贼使]$/.test(word) &&
      (isWord || (word.length === 2 && !hasTitle && !word.endsWith('官') && uses < 60)),
  },
  {
    sign: 'never has anything done to it',
    reason: 'An adverb stands where a subject does, but is never an object',
    verdict: 'none',
    holds: ({ isObject, uses, isWord, hasSurname, hasTitle, opensClause }) =>
      (isWord || !hasSurname) &&
      (uses > 15 ? isObject < 0.03 : isObject === 0 && (isWord || opensClause < 0.6) && !hasTitle),
  },
  {
    sign: 'does nothing',
    reason: 'A thing opens clauses too',
    verdict: 'none',
    holds: ({ speaks, acts, isShortened, isWord, isObject }) =>
      speaks + acts + isShortened === 0 && (isWord || isObject < 0.2),
  },
  {
    sign: 'is made of family words alone',
    reason: 'Every household has its 二奶奶, and each speaker their own 姑妈',
    verdict: 'doubtful',
    holds: ({ word, uses }) => FAMILY_WORD.test(word) && uses >= 10,
  },
  {
    sign: 'is seldom used, and lacks the shape of a name',
    reason: 'A few uses can show any sign by chance',
    verdict: 'doubtful',
    holds: ({ weight, uses, speaks, isWord, hasClearSurname, hasTitle, isCompany, isObject }) =>
      weight >= 1 &&
      uses < 20 &&
      !(hasClearSurname || hasTitle) &&
      (isWord || isCompany === 0 || (isObject * uses < 2 && speaks < 2)),
  },
  {
    sign: 'is seldom used, and begins with a surname by chance',
    reason: 'It hardly speaks, and is an everyday word, is very rare or often has the same letter after it',
    verdict: 'doubtful',
    holds: ({ weight, uses, speaks, isWord, hasTitle, sameNext }) =>
      weight >= 1 &&
      uses < 10 &&
      !hasTitle &&
      ((isWord && speaks < 2) || (speaks === 0 && (uses < 4 || sameNext > 0.5))),
  },
  {
    sign: 'has no surname, and is often "that" or "his"',
    reason: 'A carter or a magistrate speaks as a named person does',
    verdict: 'doubtful',
    holds: ({ weight, hasSurname, isWord, isCounted, isModified }) =>
      weight >= 1 && (isWord || !hasSurname) && isCounted + isModified > (isWord ? 0.12 : 0.2),
  },
  {
    sign: 'behaves as a person throughout',
    reason: 'No thing has so many signs for its uses',
    verdict: 'sure',
    holds: ({ weight }) => weight >= 1.5,
  },
  {
    sign: 'often behaves as a person',
    reason: 'Those who are talked about more than they are met have fewer signs',
    verdict: 'likely',
    holds: ({ weight }) => weight >= 1,
  },
  {
    sign: 'is in no dictionary, opens clauses and keeps company',
    reason: 'Modern prose seldom says who speaks, so its people show themselves as subjects, and after "with" and "to"',
    verdict: 'likely',
    holds: (evidence) => keepsCompany(evidence) && (!evidence.isWord || isFamiliar(evidence.word)),
  },
  {
    sign: 'has a surname that is little else, and opens clauses',
    reason: 'One who is only talked about keeps no company, but such a letter begins few other words',
    verdict: 'likely',
    holds: ({ word, hasSurname, uses, opensClause, acts, isPlace, sameNext }) =>
      hasSurname &&
      PLAIN_SURNAMES.has(word.charAt(0)) &&
      uses >= 12 &&
      opensClause >= 0.25 &&
      acts >= 0.04 &&
      Math.max(isPlace, sameNext) < 0.2,
  },
  {
    sign: 'is in the dictionary, but is the subject of sentence after sentence, and keeps company',
    reason: 'A word that is used as a name so often is one',
    verdict: 'likely',
    holds: (evidence) =>
      keepsCompany(evidence) && evidence.uses >= 100 && evidence.opensClause >= 0.5 && evidence.acts >= 0.1,
  },
  {
    sign: 'is in the dictionary, but keeps company and is hardly ever "that" or "his"',
    reason: 'Many given names are words too',
    verdict: 'doubtful',
    holds: (evidence) => keepsCompany(evidence) && evidence.uses >= 30,
  },
];

const isFamiliar = (word: string): boolean => surnameOf(parseTitled(word)?.part ?? '') !== '';

function keepsCompany(evidence: Evidence): boolean {
  const { uses, opensClause, isCompany, isCounted, isModified, isPlace, acts, hasClearSurname, hasTitle } = evidence;
  const isShaped = hasClearSurname || hasTitle;
  return (
    uses >= (isShaped ? 8 : 20) &&
    opensClause >= 0.2 &&
    isCompany >= Math.max(0.03, (isShaped ? 1 : 2) / uses, isPlace / 2) &&
    isCounted + isModified < (isShaped ? 0.2 : 0.1) &&
    acts >= (isShaped || opensClause >= 0.5 ? 0.02 : 0.05)
  );
}

/** What each sign counts for, against what is asked of such a word. An everyday one needs more than one in no dictionary. */
function weigh(evidence: Omit<Evidence, 'weight'>): number {
  const { uses, speaks, speech, acts, isShortened, isObject, opensClause, isPlace, isWord, hasSurname } = evidence;
  if (!hasSurname && speaks < 2 && (isWord || acts < 0.2)) return 0;
  const behaviour =
    speech * 4 +
    acts +
    (hasSurname ? isShortened * 2 : 0) +
    Math.min(isObject, 0.25) * 2 +
    Math.min(opensClause, 0.4) / 2 -
    isPlace * 2;
  const asked = hasSurname ? (isWord || !evidence.hasClearSurname ? 0.55 : 0.33) : isWord ? 0.75 : 0.6;
  return (behaviour * uses) / (uses + 3) / asked;
}

export function personhoodOf(text: string, word: string, { uses, speaks, isIntroduced, countOf }: Usage): Verdict {
  const signs = signsOf(text, uses);
  // The dictionary has famous names too.
  const isWord = isEveryday(word) && !(PLAIN_SURNAMES.has(word.charAt(0)) && uses.length >= 12);
  // No list has every surname, but prose that goes on to call 沈澜 by 澜 alone shows that 沈 is one.
  const isShown =
    word.length === 2 &&
    uses.length >= 8 &&
    signs.isShortened >= (uses.length < 30 ? 0.1 : 0.05) &&
    signs.isObject >= 0.1;
  const surname = surnameOf(word) || (isShown && !FUNCTION_LETTERS.has(word.charAt(0)) ? word.charAt(0) : '');
  const hasSurname = surname !== '' && surname !== word && (word.length <= surname.length + 2 || WITH_TITLE.test(word));
  const isFree = (letter: string, at: number): boolean =>
    !FUNCTION_LETTERS.has(letter) || (at === 0 ? MAY_BEGIN.has(letter) : MAY_END.has(letter) && at === surname.length);
  const makesNoWord = word.length === 3 && ![word.slice(0, 2), word.slice(1)].some(isEveryday);
  const evidence = {
    ...signs,
    word,
    uses: uses.length,
    speaks,
    isIntroduced,
    speech: Math.min(speaks, uses.length) / (uses.length + 5),
    isWord,
    hasSurname,
    hasClearSurname: hasSurname && (!WEAK_SURNAMES.has(surname) || makesNoWord),
    hasTitle: parseTitled(word) !== undefined || WITH_TITLE.test(word),
    hasFunctionLetter: ![...word.replace(WITH_TITLE, '')].every(isFree),
    isOnePiece:
      word.length > 2 ? uses.length >= countOf(word.slice(0, -1)) * 0.9 : !FUNCTION_LETTERS.has(word.charAt(1)),
  };
  return verdictBy(SIGNS, { ...evidence, weight: weigh(evidence) });
}
