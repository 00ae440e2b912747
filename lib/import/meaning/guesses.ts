import path from 'node:path';
import type { Relation } from '@/lib/book/book';

const FILLER =
  /^(characters?|persons?|people|nodes?|edges?|edgelist|nodelist|links?|lists?|relations?|relationships?|graphs?|networks?|triples?|data|datasets?|raw|static|src|results?|output|processed|public|assets|tmp|temp|downloads|desktop|documents|sheet\d*|final|copy|export|cast|maps?|all|full|csv|tsv|xlsx|json|gml|gexf|graphml|gephi|networkx|echarts|mermaid|d3)$/i;

function wordsIn(name: string): string[] {
  return name
    .replace(/人物|角色|关系图?|關係圖?|节点|连接|三元组|数据|图谱|[《》]|\(\d+\)/g, ' ')
    .replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2')
    .split(/[\s_.-]+/)
    .filter((word) => word && !FILLER.test(word));
}

/** What the files' names have in common once words such as "edges" are gone; failing that, the folder's name. */
export function guessTitle(files: readonly string[]): string {
  const [first = '', ...others] = files.map((file) => path.resolve(file)).sort();
  const wordsOf = (file: string): string[] => wordsIn(path.parse(file).name);
  const shared = wordsOf(first).filter((word) => others.every((other) => wordsOf(other).includes(word)));
  const folders = path.dirname(first).split(path.sep).reverse().slice(0, 3).map(wordsIn);
  const words = [shared, ...folders].find((each) => each.length > 0) ?? ['Untitled'];
  const isSmall = (word: string, at: number): boolean => at > 0 && /^(of|the|and|a|in|to)$/.test(word);
  return words
    .map((word, at) => (isSmall(word, at) ? word : word.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase())))
    .join(' ');
}

/** Kana come first, as Japanese is written in Han glyphs too. */
const SCRIPTS: [language: string, pattern: RegExp, leastShare: number][] = [
  ['ja', /[\p{Script=Hiragana}\p{Script=Katakana}]/u, 0.1],
  ['ko', /\p{Script=Hangul}/u, 0.4],
  ['zh', /\p{Script=Han}/u, 0.4],
  ['ru', /\p{Script=Cyrillic}/u, 0.4],
  ['el', /\p{Script=Greek}/u, 0.4],
  ['ar', /\p{Script=Arabic}/u, 0.4],
  ['he', /\p{Script=Hebrew}/u, 0.4],
];

/** By script alone, so any language in Latin letters passes for English. */
export function guessLanguage(texts: readonly string[]): string {
  return (
    SCRIPTS.find(([, script, least]) => texts.filter((text) => script.test(text)).length > texts.length * least)?.[0] ??
    'en'
  );
}

/** Whoever has most relations, then most weight. */
export function guessProtagonist(relations: readonly Relation[]): string | undefined {
  const standings = new Map<string, { count: number; weight: number }>();
  for (const { source, target, weight = 1 } of relations)
    for (const id of [source, target]) {
      const standing = standings.get(id);
      if (!standing) standings.set(id, { count: 1, weight });
      else Object.assign(standing, { count: standing.count + 1, weight: standing.weight + weight });
    }
  return [...standings].sort(
    ([a, one], [b, other]) => other.count - one.count || other.weight - one.weight || (a < b ? -1 : 1),
  )[0]?.[0];
}

/** Nobody has two fathers, but many a father has two children. True if the rows only make sense the other way round. */
export function seemsBackwards(relations: readonly Relation[]): boolean {
  const isParent = (word = ''): boolean => /^(father|mother|父|母|父[亲親]|母[亲親]|爸爸|妈妈)$/.test(word);
  const parents: { parent: string; child: string; word?: string }[] = [];
  for (const { source, target, label, inverse } of relations) {
    if (isParent(label)) parents.push({ parent: source, child: target, word: label });
    if (isParent(inverse)) parents.push({ parent: target, child: source, word: inverse });
  }
  const repeats = (end: 'parent' | 'child'): number =>
    parents.length - new Set(parents.map((each) => `${each.word}\0${each[end]}`)).size;
  return repeats('child') > 2 * repeats('parent');
}
