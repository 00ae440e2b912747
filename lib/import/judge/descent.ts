// Whether the parents and children could be a family.
import { termOf } from '../meaning/terms';
import { quoted, type Check, type Result, type Suspicion } from './result';

/** Each child's parents, where pages would say so outright. A dated parent may be one that the story takes back. */
function birthParents({ relations, language }: Result): Map<string, Set<string>> {
  const roles = new Map<string, string | undefined>();
  const parents = new Map<string, Set<string>>();
  for (const { source, target, label, form, from, until } of relations) {
    if (!label || form === 'arrow' || form === 'pair' || from || until) continue;
    if (!roles.has(label)) {
      const term = termOf(label, language);
      // Chinese has words such as 养父 for parents of other kinds.
      roles.set(label, term?.prefix === '' && !/[养養继繼义義干乾嫡庶后]/.test(label) ? term.roles[0] : undefined);
    }
    const role = roles.get(label);
    if (role !== 'parent' && role !== 'child') continue;
    const [parent, child] = role === 'parent' ? [source, target] : [target, source];
    parents.set(child, (parents.get(child) ?? new Set<string>()).add(parent));
  }
  return parents;
}

/** What is left once those with no parent, and those with no child, are taken away again and again. */
function ownAncestors(parents: ReadonlyMap<string, ReadonlySet<string>>): string[] {
  const children = new Map<string, Set<string>>();
  for (const [child, own] of parents)
    for (const parent of own) children.set(parent, (children.get(parent) ?? new Set<string>()).add(child));
  const peel = (above: typeof parents, below: typeof parents): Map<string, number> => {
    const left = new Map([...above].map(([id, { size }]) => [id, size]));
    const gone = [...below.keys()].filter((id) => !above.has(id));
    for (const id of gone)
      for (const next of below.get(id) ?? []) {
        left.set(next, (left.get(next) ?? 0) - 1);
        if (left.get(next) === 0 && left.delete(next)) gone.push(next);
      }
    return left;
  };
  const withChildren = peel(children, parents);
  return [...peel(parents, children).keys()].filter((id) => withChildren.has(id));
}

export const impossibleDescent: Check = (result) => {
  const parents = birthParents(result);
  const crowded = [...parents].flatMap(([child, { size }]) => (size > 2 ? [child] : []));
  const circular = ownAncestors(parents);
  const say = (ids: string[], what: string): string[] =>
    ids.length > 0 ? [`${quoted(ids.flatMap((id) => result.cast.find(id) ?? []))} would ${what}.`] : [];
  const message = [...say(crowded, 'have three birth parents or more'), ...say(circular, 'be their own ancestor')];
  if (message.length === 0) return undefined;
  return {
    message: message.join(' '),
    // Myths disagree, and a large tree has its slips.
    isSlight: new Set([...crowded, ...circular]).size * 4 <= parents.size,
    remedies: [{ reading: 'target-is' }, { reading: 'source-is' }],
  } satisfies Suspicion;
};
