// Whether the parents and children could be a family.
import { termOf } from '../meaning/terms';
import { quoted, type Check, type Result } from './result';

type Kin = ReadonlyMap<string, ReadonlySet<string>>;

/** Namesakes who were taken for one person account for no more than this many. */
const MOST_BY_NAMESAKES = 20;

/** Each child's parents, where pages would say so outright. A dated parent may be one that the story takes back. */
function birthParents({ relations, language }: Result): Kin {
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

function childrenOf(parents: Kin): Kin {
  const children = new Map<string, Set<string>>();
  for (const [child, own] of parents)
    for (const parent of own) children.set(parent, (children.get(parent) ?? new Set<string>()).add(child));
  return children;
}

const withThree = (kin: Kin): string[] => [...kin].flatMap(([id, { size }]) => (size > 2 ? [id] : []));

/** What is left once those with no parent, and those with no child, are taken away again and again. */
function ownAncestors(parents: Kin, children: Kin): string[] {
  const peel = (above: Kin, below: Kin): Map<string, number> => {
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
  const children = childrenOf(parents);
  const [crowded, circular] = [withThree(parents), ownAncestors(parents, children)];
  const say = (ids: string[], what: string): string[] =>
    ids.length > 0 ? [`${quoted(ids.flatMap((id) => result.cast.find(id) ?? []))} would ${what}.`] : [];
  const message = [...say(crowded, 'have three birth parents or more'), ...say(circular, 'be their own ancestor')];
  if (message.length === 0) return undefined;
  const affected = new Set([...crowded, ...circular]).size;
  // So many, and no fewer the other way round, are what the file itself says.
  const isFileOwn = affected > MOST_BY_NAMESAKES && (withThree(children).length + circular.length) * 2 > affected;
  return {
    message: message.join(' '),
    // Myths disagree, and a large tree has its slips.
    isSlight: affected * 4 <= parents.size || isFileOwn,
    remedies: [{ reading: 'target-is' }, { reading: 'source-is' }],
  };
};
