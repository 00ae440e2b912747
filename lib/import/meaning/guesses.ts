import path from 'node:path';
import type { Relation } from '@/lib/book/book';
import { finalWeightOf } from './merge';

const FILLER =
  /^(characters?|persons?|people|nodes?|edges?|edgelist|nodelist|links?|lists?|relations?|relationships?|graphs?|networks?|triples?|data|datasets?|raw|static|src|results?|output|processed|public|assets|tmp|temp|downloads|desktop|documents|sheet\d*|final|copy|export|cast|maps?|all|full|csv|tsv|xlsx|json|gml|gexf|graphml|gephi|networkx|echarts|mermaid|d3|dot|ged|tei|yaml|query|notes|vault)$/i;

const NO_TITLE = /^(my|our|the|an?|new|old|main|obsidian|我的)$/i;

function wordsIn(name: string): string[] {
  const words = name
    .replace(/人物|角色|关系图?|關係圖?|节点|连接|三元组|数据|图谱|[《》]|\(\d+\)/g, ' ')
    .replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2')
    .split(/[\s_.-]+/)
    .filter((word) => word && !FILLER.test(word));
  // Of "my-vault" or "the new graph", nothing is left that names a book.
  return words.every((word) => NO_TITLE.test(word)) ? [] : words;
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

/** Whoever has most relations, then most weight. */
export function guessProtagonist(relations: readonly Relation[]): string | undefined {
  const standings = new Map<string, { count: number; weight: number }>();
  for (const relation of relations)
    for (const id of [relation.source, relation.target]) {
      const weight = finalWeightOf(relation);
      const standing = standings.get(id);
      if (!standing) standings.set(id, { count: 1, weight });
      else Object.assign(standing, { count: standing.count + 1, weight: standing.weight + weight });
    }
  return [...standings].sort(
    ([a, one], [b, other]) => other.count - one.count || other.weight - one.weight || (a < b ? -1 : 1),
  )[0]?.[0];
}
