import { decodeHTMLStrict } from 'entities';
import { InputError } from '@/lib/book/input-error';
import { toListCell } from '../cells';
import { groupBy } from '../meaning/merge';
import { checkDepth, detailsTable, TableBuilder, type Table } from '../table';

interface Block {
  key: string;
  line: number;
  values: [key: string, value: string][];
}

/** networkx writes a list by giving its key again. */
const withLists = (values: Block['values']): Block['values'] =>
  groupBy(values, ([key]) => key).map((same) => {
    const items = same.map(([, value]) => value).filter((value) => value !== '_networkx_list_start');
    return same.length > 1 && !/^(text|fill|label)$/.test(same[0][0]) ? [same[0][0], toListCell(items)] : same[0];
  });

/** GML is keys and values, where a value may be a block in square brackets. */
export function readGml(text: string, file: string): Table[] {
  const nodes = new TableBuilder({ file, name: 'nodes', holds: 'characters' });
  const edges = new TableBuilder({ file, name: 'edges', holds: 'relations', decimal: 'point' });
  const details: Block['values'] = [];
  const open: Block[] = [];
  let [line, key] = [1, ''];
  const fail = (cause: string, at = line): never => {
    throw new InputError(`${file}, line ${at}: broken GML (${cause})`);
  };

  const isDirected = (): boolean =>
    open.at(-1)?.values.some(([name, value]) => name === 'directed' && value === '1') ?? false;

  function close({ key: name, line: start, values }: Block): void {
    const isInGraph = open.at(-1)?.key === 'graph';
    if (isInGraph && (name === 'node' || name === 'edge'))
      (name === 'node' ? nodes : edges).add(
        `line ${start}`,
        name === 'node' ? withLists(values) : isDirected() ? values : [...values, ['direction', 'undirected']],
      );
    else if (name === 'graph') details.push(...values);
    // yEd keeps colours and words in blocks of their own.
    else
      for (const [inner, value] of values)
        if (inner === 'fill' || inner === 'text') open.at(-1)?.values.push([inner, value]);
  }

  for (const [token] of text.matchAll(/\n|#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g)) {
    if (token === '\n') line++;
    else if (token.startsWith('#')) continue;
    else if (token === ']') close((!key && open.pop()) || fail(key ? `${key} has no value` : 'a ] closes nothing'));
    else if (!key) key = /^[\p{L}_]/u.test(token) ? token : fail(`${token.slice(0, 30)} stands where a key should`);
    else if (token === '[') {
      checkDepth(open.push({ key: key.toLowerCase(), line, values: [] }), `${file}, line ${line}`);
      key = '';
    } else {
      const isQuoted = token.startsWith('"');
      if (isQuoted && !/".*"/s.test(token)) fail('a quotation mark is never closed');
      open.at(-1)?.values.push([key, isQuoted ? decodeHTMLStrict(token.slice(1, -1)) : token]);
      line += token.split('\n').length - 1;
      key = '';
    }
  }
  const unclosed = open.at(-1);
  if (unclosed) fail(`${unclosed.key} [ is never closed`, unclosed.line);
  return [detailsTable(file, details), nodes.build(), edges.build()];
}
