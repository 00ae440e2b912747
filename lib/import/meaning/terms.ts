import type { Kind } from '@/lib/book/book';
import { simplify } from '../columns/fields';
import { FALSE_FRIENDS, LEXICONS } from '../words';
import { COUNTERPARTS, split, type Role, type Usage } from '../words/lexicon';
import { isClause, isPreposition } from './grammar';

/** What is known of a label. */
export interface Term {
  language: string;
  kind?: Kind;
  usage: Usage;
  /** What the label makes its subject, in each of its senses. "father of" has them too. */
  roles: Role[];
  /** False for a label that only holds a known word, such as "estranged father". */
  isExact: boolean;
  /** What both of two counterparts bear, if the label has nothing else: the "great-grand" of "great-grandson". */
  prefix?: string;
  /** The known word, for a plural: "child" for "children". */
  singular?: string;
}

const keyOf = (word: string): string => simplify(word.toLowerCase());
const KIND_OF_ROLE = new Map(
  COUNTERPARTS.flatMap(([one, other, kind]) => [[one, kind] as const, [other, kind] as const]),
);

function termsOf(language: string): Map<string, Term> {
  const { roles, terms, plurals } = LEXICONS[language] ?? {};
  const known = new Map<string, Term>();
  const add = (word: string, kind: Kind | undefined, usage: Usage, more: Role[] = []): void => {
    const earlier = known.get(keyOf(word));
    known.set(keyOf(word), {
      language,
      kind: earlier ? earlier.kind : kind === 'other' ? undefined : kind,
      usage,
      roles: [...(earlier?.roles ?? []), ...more],
      isExact: true,
      prefix: '',
    });
  };
  for (const [role, words] of Object.entries(roles ?? {}) as [Role, string][])
    for (const word of split(words)) add(word, KIND_OF_ROLE.get(role), 'role', [role]);
  for (const [kind, usages] of Object.entries(terms ?? {}))
    for (const [usage, words] of Object.entries(usages))
      for (const word of split(words)) add(word, kind as Kind, usage as Usage);
  for (const [plural = '', singular = ''] of split(plurals).map((pair) => pair.split(':'))) {
    const term = known.get(singular);
    if (term && !known.has(plural)) known.set(plural, { ...term, singular });
  }
  return known;
}

const BY_LANGUAGE = new Map(Object.keys(LEXICONS).map((language) => [language, termsOf(language)]));
const IN_ANY = new Map([...BY_LANGUAGE.values()].reverse().flatMap((terms) => [...terms]));
for (const word of FALSE_FRIENDS) IN_ANY.delete(word);

const lookUp = (word: string, language: string): Term | undefined =>
  BY_LANGUAGE.get(language)?.get(word) ?? IN_ANY.get(word);

/** `killedBy` and `KILLED_BY` as "killed by". Anything else stays as it is. */
export const toWords = (label: string): string =>
  /^[a-z]+([A-Z][a-z]+)+$|^([A-Z][a-z]+){2,}$|^[\p{sc=Latin}\d]+(_+[\p{sc=Latin}\d]+)+$|^\p{Lu}[\p{Lu} -]{3,}\d*$/u.test(
    label,
  )
    ? label
        .replace(/([a-z])([A-Z])/g, '$1 $2')
        .replaceAll('_', ' ')
        .trim()
        .toLowerCase()
    : label;

/** One English word, which may be a plural or have prefixes. */
function english(text: string): Term | undefined {
  const [, prefix = '', root = ''] =
    /^((?:(?:great|grand|step|half|god|ex|arch|former|foster)[- ]?)*)(.*)$/.exec(text) ?? [];
  const terms = BY_LANGUAGE.get('en');
  const regular = terms?.has(root) ? undefined : root.replace(/ies$/, 'y').replace(/s$/, '');
  const term = terms?.get(regular ?? root);
  if (!term || (regular && (term.usage === 'verb' || term.usage === 'act'))) return undefined;
  const singular = regular ?? term.singular;
  return { ...term, prefix, isExact: !/[- ]/.test(prefix), singular: singular && prefix + singular };
}

function englishPhrase(text: string): Term | undefined {
  const bare = text.replace(/[- ]in[- ]law/, '');
  const words = bare.split(/[\s-]+/);
  const last = words.at(-1) ?? '';
  if (isPreposition(last) || isClause(words)) {
    const known = words.flatMap((word) => english(word) ?? []);
    const role = /^(?:(?:is|was) (?:the |an? )?)?(.+) (?:of|to)$/.exec(text)?.[1];
    const { roles = [], prefix, singular } = (role && !isClause(role.split(' ')) && englishPhrase(role)) || {};
    const kind = /\b(not?|never|non)\b/.test(text) ? undefined : known.find((term) => term.kind)?.kind;
    return known.length > 0
      ? { language: 'en', kind, usage: 'verb', roles: singular ? [] : roles, prefix, isExact: words.length === 2 }
      : undefined;
  }
  const whole = bare === text ? english(text) : undefined;
  const head: Term | undefined =
    english(last) ??
    (text.endsWith('love interest')
      ? { language: 'en', kind: 'love', usage: 'role', roles: [], isExact: false }
      : undefined);
  if (whole || !head) return whole;
  const inLaw = head.roles.flatMap((role) => (/^(parent|child|sibling)$/.test(role) ? (`${role}InLaw` as Role) : []));
  return {
    ...head,
    roles: bare === text ? head.roles : inLaw,
    isExact: words.length === 1,
    prefix: undefined,
    singular: head.singular && bare.replace(/[a-z]+$/, head.singular) + text.slice(bare.length),
  };
}

/** "frère aîné" and "padre de". */
function foreignPhrase(text: string, language: string): Term | undefined {
  const [first = '', second = '', third] = text.split(' ');
  const [lead, last] = [lookUp(first, language), lookUp(second, language)];
  const has = (term: Term, list: 'links' | 'modifiers', word: string): boolean =>
    !third && split(LEXICONS[term.language]?.[list]).includes(word);
  if (lead && has(lead, 'links', second)) return { ...lead, usage: 'verb', prefix: undefined };
  const head = lead && has(lead, 'modifiers', second) ? lead : last && has(last, 'modifiers', first) && last;
  return head ? { ...head, isExact: false, prefix: undefined } : undefined;
}

/** Chinese and Japanese put the word that counts last. */
function unspaced(text: string, language: string): Term | undefined {
  const word = text.replace(/(?<=.)关系$/, '');
  for (let start = 0; start < word.length && word.length <= 8; start++) {
    const [before, end] = [word.slice(0, start), word.slice(start)];
    const term = lookUp(end, language);
    // Alone at the end of a word, these are no kin: 君子, 才女, 农夫.
    const isPartOfWord = /^[子儿女夫娘爱孙生亲师]$/.test(end) && /[^孙甥侄养义继长次幼独干]$/.test(before);
    if (!term || isPartOfWord) continue;
    // 寻找父亲 and 不是同事 end in a role, and are none. The closest roles take only known descriptions.
    const isClose = term.kind !== undefined && term.kind !== 'rival' && /role|mutual/.test(term.usage);
    const isOther = isClose
      ? [...before].some((glyph) => !LEXICONS.zh?.modifiers?.includes(glyph))
      : /[不非没无]/.test(before) || (term.usage !== 'verb' && /[了过是与和把为给对被作を]/.test(before));
    if (isOther) return undefined;
    return {
      ...term,
      ...(start > 0 && { isExact: false, prefix: undefined }),
      ...(word !== text && { usage: 'pair' }),
    };
  }
  return undefined;
}

/** `language` is the book's, where that is known. */
export function termOf(written: string, language = ''): Term | undefined {
  if (written.length > 40) return undefined;
  const label = written.replace(/(?<=\S) ?[(（].*[)）]$/, '');
  const [text, own] = [keyOf(toWords(label)), language.split('-')[0] ?? ''];
  const term = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text)
    ? unspaced(text, own)
    : (lookUp(text, own) ?? foreignPhrase(text, own) ?? englishPhrase(text));
  // A remark such as "(rumoured)" leaves nothing certain.
  return term && label !== written ? { ...term, prefix: undefined } : term;
}
