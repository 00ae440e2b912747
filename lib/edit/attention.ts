import type { Character } from '@/lib/book/book';
import { likelyDuplicates } from '@/lib/import/meaning/duplicates';
import { lastNameOf, type Draft } from './draft';
import { degreesIn } from './find';

/** Something that an editor may want to mend. `key` names it for good, so that it can be dismissed. */
export type Matter = { key: string; character: string } & (
  | { kind: 'undescribed' | 'untied' }
  | { kind: 'duplicate'; other: string }
  /** A passage or a note that can be read before `chapter`, in which the reader first hears `name`. */
  | { kind: 'tooEarly'; text: string; name: string; chapter: number; relation?: string }
  /** A marriage or a death that is shown as soon as the character is. */
  | { kind: 'undated'; text?: string; relation?: string }
  /** Another editor removed one of its ends. */
  | { kind: 'dangling'; relation: string }
);

const FATEFUL_LABEL =
  /\b(husband|wife|spouse|married|marries|widow(er)?|fianc\S+|engaged|kill(s|ed|er)?|murder(s|ed|er)?|slain|slew)\b|妻|丈夫|夫妇|嫁|娶|杀/i;
const FATEFUL_PASSAGE =
  /\b(marries|weds|dies|is (killed|murdered|slain|executed)|(his|her) death|elopes)\b|去世|病逝|身亡|而死|自尽|被杀|嫁给|迎娶|成亲/i;
const HAN = /\p{Script=Han}/u;

/** Words, or single Chinese characters. */
const tokensOf = (text: string): string[] => text.match(/\p{Script=Han}|(?:(?!\p{Script=Han})[\p{L}\p{N}])+/gu) ?? [];
const LONGEST_NAME = 6;

/** Finds the name in a text that the reader learns last, if that is after `chapter`. */
function laterNameFinder(
  characters: Iterable<Character>,
): (text: string, chapter: number) => { name: string; chapter: number } | undefined {
  const arrivals = new Map<string, { name: string; chapter: number }>();
  for (const { name, shortName, from = 1, changes = [], aliases } of characters) {
    const names = [
      { name, from },
      { name: shortName, from },
      ...changes,
      ...aliases.map(({ text, from }) => ({ name: text, from })),
    ];
    for (const { name = '', from: own = 1 } of names) {
      const key = tokensOf(name).join(' ');
      const chapter = Math.max(from, own);
      // Lower-case names, such as "the pilot", are everyday words too.
      const isProper = HAN.test(name) ? name.length > 1 : /^\p{Lu}/u.test(name);
      if (isProper && chapter < (arrivals.get(key)?.chapter ?? Infinity)) arrivals.set(key, { name, chapter });
    }
  }
  return (text, chapter) => {
    const tokens = tokensOf(text);
    let latest: { name: string; chapter: number } | undefined;
    for (let start = 0; start < tokens.length; start++) {
      // The longest first, so that "Jane Fairfax" is not also read as "Jane".
      for (let end = Math.min(tokens.length, start + LONGEST_NAME); end > start; end--) {
        const found = arrivals.get(tokens.slice(start, end).join(' '));
        if (!found) continue;
        if (found.chapter > (latest?.chapter ?? chapter)) latest = found;
        start = end - 1;
        break;
      }
    }
    return latest;
  };
}

/** Pairs of ids, the one with the fuller name first. */
export function duplicatesIn({ characters, relations }: Draft): [string, string][] {
  const cast = [...characters.values()];
  const labelled = new Set<string>();
  for (const { source, target, label } of relations.values())
    if (label) labelled.add(`${source} ${target}`).add(`${target} ${source}`);
  const areRelated = (a?: Character, b?: Character): boolean => labelled.has(`${a?.id} ${b?.id}`);
  const names = cast.map(lastNameOf);
  const byName = new Map(cast.map((character, at) => [names[at], character]));
  const pairs = [
    ...likelyDuplicates(names, (a, b) => areRelated(cast[a], cast[b])).map(([short, long]) => [
      byName.get(long),
      byName.get(short),
    ]),
    ...cast.flatMap((character) => character.aliases.map(({ text }) => [character, byName.get(text)])),
  ];
  const found = new Map<string, [string, string]>();
  for (const [a, b] of pairs)
    if (a && b && a !== b && !areRelated(a, b)) found.set([a.id, b.id].sort().join(' '), [a.id, b.id]);
  return [...found.values()];
}

function* spoilersIn({ characters, relations }: Draft): Generator<Matter> {
  const laterNameIn = laterNameFinder(characters.values());
  for (const { id, from = 1, description } of characters.values()) {
    for (const { text, from: own } of description) {
      const later = laterNameIn(text, Math.max(from, own ?? 1));
      if (later) yield { kind: 'tooEarly', key: `tooEarly ${id} ${later.name}`, character: id, text, ...later };
      else if (!own && FATEFUL_PASSAGE.test(text)) yield { kind: 'undated', key: `undated ${id}`, character: id, text };
    }
  }
  for (const [relation, { source, target, label = '', note, from }] of relations) {
    const shown = Math.max(from ?? 1, characters.get(source)?.from ?? 1, characters.get(target)?.from ?? 1);
    const later = note ? laterNameIn(note, shown) : undefined;
    if (note && later)
      yield { kind: 'tooEarly', key: `tooEarly ${relation}`, character: source, relation, text: note, ...later };
    if (!from && FATEFUL_LABEL.test(label))
      yield { kind: 'undated', key: `undated ${relation}`, character: source, relation };
  }
}

/** The gravest first; within a kind, the best connected characters first. */
export function mattersIn(draft: Draft): Matter[] {
  const { details, characters, relations } = draft;
  const degrees = degreesIn(draft);
  const matters: Matter[] = [];
  for (const [relation, { source, target }] of relations) {
    if (!characters.has(source) || !characters.has(target))
      matters.push({
        kind: 'dangling',
        key: `dangling ${relation}`,
        character: characters.has(source) ? source : target,
        relation,
      });
  }
  const degreeOf = (id: string): number => degrees.get(id) ?? 0;
  const cast = [...characters.values()].sort((a, b) => degreeOf(b.id) - degreeOf(a.id));
  const hasChapters = details.chapters !== undefined || cast.some(({ from }) => from);
  const dismissed = new Set(details.dismissed);
  return [
    ...matters,
    ...(hasChapters ? spoilersIn(draft) : []),
    ...duplicatesIn(draft).map(([character, other]): Matter => ({
      kind: 'duplicate',
      key: `duplicate ${character} ${other}`,
      character,
      other,
    })),
    ...cast.flatMap(({ id, description }): Matter[] =>
      description.some(({ text }) => text.trim())
        ? []
        : [{ kind: 'undescribed', key: `undescribed ${id}`, character: id }],
    ),
    ...cast.flatMap(({ id }): Matter[] =>
      degreeOf(id) > 0 ? [] : [{ kind: 'untied', key: `untied ${id}`, character: id }],
    ),
  ].filter(({ key }) => !dismissed.has(key));
}
