const TOKEN = /"(?:\\[^]|[^"\\])*"|\/\*[^]*?(?:\*\/|$)|\/\/.*|^#.*|-[->]|[\p{L}\p{N}_.]+|[{}[\],:]/gmu;

/** What stands between a pair of braces. */
interface Scope {
  nodes: Set<string>;
  /** How many nodes the last end had, and the one before its arrow. */
  last: number;
  tails: number;
}

/** How many edges a DOT file makes. `{a b c} -> {d e f}` is nine, so a small file can make more than Graphviz can hold. */
export function countEdges(text: string): number {
  const outer: Scope[] = [];
  const named = new Map<string, Set<string>>();
  let scope: Scope = { nodes: new Set(), last: 0, tails: 0 };
  let [edges, previous, subgraph, isInAttributes] = [0, '', '', false];
  const meetEnd = (size: number, before: string): void => {
    if (before !== ',') Object.assign(scope, { tails: /^-[->]$/.test(before) ? scope.last : 0, last: 0 });
    scope.last += size;
    edges += scope.tails * size;
  };
  const leads: string[] = [];
  let lead = '';

  for (const [token] of text.matchAll(TOKEN)) {
    if (token === '[' || token === ']') isInAttributes = token === '[';
    if (isInAttributes || /^(\/[/*]|#)/.test(token)) continue;
    if (/^subgraph$/i.test(token)) lead = previous || ' ';
    else if (token === '{') {
      outer.push(scope);
      leads.push(lead || previous);
      // A subgraph that is named again has all its earlier nodes.
      scope = { nodes: named.get(subgraph) ?? new Set(), last: 0, tails: 0 };
      if (subgraph) named.set(subgraph, scope.nodes);
      lead = subgraph = '';
    } else if (token === '}') {
      const { nodes } = scope;
      scope = outer.pop() ?? scope;
      for (const node of nodes) scope.nodes.add(node);
      meetEnd(nodes.size, leads.pop() ?? '');
    } else if (lead) subgraph = token;
    else if (previous !== ':' && !/^(-[->]|[\],:])$/.test(token)) {
      scope.nodes.add(token);
      meetEnd(1, previous);
    }
    previous = token;
  }
  return edges;
}
