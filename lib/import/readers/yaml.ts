import type { LineCounter, Node, Scalar } from 'yaml';
import { InputError } from '@/lib/book/input-error';
import { isNoteName } from '../files';
import { checkDepth } from '../table';
import { parseJson } from './parse-json';

/** A list of records, or a key with more indented beneath it. */
export const isYaml = (start: string, file: string): boolean =>
  /\.ya?ml$/i.test(file) ||
  (!isNoteName(file) &&
    /^(?:#.*\n|\s*\n|---\n|[^\s,:][^\n,:]*: .*\n)*(?:- +[^\n,:]+:\s|[^\s,:][^\n,:]*:\s*\n(?: +\S|- ))/.test(
      start.slice(0, 2000),
    ));

/** Aliases of aliases can make a small file stand for any amount of text. It may grow by this many letters. */
const MOST_REPEATED = 50_000_000;

/**
 * Makes the function that gives a node's value. The library's own takes quadratic time over keys and over aliases, and
 * bounds the uses of an anchor, when what matters is how much they repeat.
 */
function valueReader(yaml: typeof import('yaml'), file: string, lines: LineCounter): (node: unknown) => unknown {
  const anchors = new Map<string, { value: unknown; size: number }>();
  let [size, repeated] = [0, 0];
  const fail = (node: unknown, cause: string): never => {
    throw new InputError(`${file}, line ${lines.linePos((node as Node).range?.[0] ?? 0).line}: ${cause}`);
  };

  function toRecord(pairs: readonly { key: unknown; value: unknown }[], depth: number): object {
    const own = new Map<string, unknown>();
    const merged: [string, unknown][] = [];
    for (const pair of pairs) {
      const [key, value] = [valueOf(pair.key, depth), valueOf(pair.value, depth)];
      const name = typeof key === 'object' && key ? JSON.stringify(key) : String(key ?? '');
      if (name === '<<') for (const base of [value].flat().reverse()) merged.push(...Object.entries(base ?? {}));
      else if (own.has(name)) fail(pair.key, `broken YAML (the key "${name.slice(0, 40)}" is there twice)`);
      else own.set(name, value);
    }
    return Object.fromEntries([...merged, ...own]);
  }

  function valueOf(node: unknown, depth = 0): unknown {
    if (yaml.isAlias(node)) {
      const anchor = anchors.get(node.source) ?? fail(node, `broken YAML (no anchor &${node.source} ends before it)`);
      size += anchor.size;
      repeated += anchor.size;
      if (repeated > MOST_REPEATED) fail(node, `its aliases repeat more than ${MOST_REPEATED / 1e6} million letters`);
      return anchor.value;
    }
    if (yaml.isPair(node)) return toRecord([node], depth + 1);
    if (!yaml.isNode(node)) return null;
    checkDepth(depth, file);
    const before = size;
    size += yaml.isScalar(node) ? String(node.value).length + 3 : 3;
    const value = yaml.isMap(node)
      ? toRecord(node.items, depth + 1)
      : yaml.isSeq(node)
        ? node.items.map((item) => valueOf(item, depth + 1))
        : (node as Scalar).value;
    if (node.anchor) anchors.set(node.anchor, { value, size: size - before });
    return value;
  }
  return (node) => valueOf(node);
}

/** Gives what JSON would. Several documents make a list. */
export async function parseYaml(text: string, file: string): Promise<unknown> {
  const yaml = await import('yaml');
  const lineCounter = new yaml.LineCounter();
  const valueOf = valueReader(yaml, file, lineCounter);
  const options = { lineCounter, merge: false, uniqueKeys: false, logLevel: 'silent' } as const;
  const documents = yaml.parseAllDocuments(text, options).map(({ errors: [error], contents }) => {
    if (!error) return valueOf(contents);
    const place = error.linePos ? `, line ${error.linePos[0].line}` : '';
    throw new InputError(`${file}${place}: broken YAML (${error.message.replace(/( at line .*|\n.*)/s, '')})`, {
      cause: error,
    });
  });
  // By way of JSON, so that each use of an alias is a value of its own.
  return parseJson(JSON.stringify((documents.length > 1 ? documents : documents[0]) ?? null), file);
}
