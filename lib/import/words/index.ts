import { de } from './de';
import { en } from './en';
import { es } from './es';
import { fr } from './fr';
import { ja } from './ja';
import { ko } from './ko';
import type { Lexicon } from './lexicon';
import { pt } from './pt';
import { ru } from './ru';
import { zh } from './zh';

/** Known only by its frequent words, so that it is not taken for one of the others. */
const it: Lexicon = { roles: {}, neutral: {}, terms: {}, common: 'il di che è gli della nel suo sua per ha dei' };

/** Where two share a word, the book's own language decides its sense, and failing that the earlier. */
export const LEXICONS: Record<string, Lexicon> = { en, zh, fr, de, es, ru, ja, ko, pt, it };

/** These count only in a book of their own language, as English has them in other senses. */
export const FALSE_FRIENDS = ['kind', 'aide', 'pate', 'prima', 'mere', 'mari', 'mata', 'ama', 'ami', 'tia'];
