import { some } from '@/lib/book/phrases';
import { likelyDuplicates } from '../meaning/duplicates';
import { seemsBackwards } from '../meaning/guesses';
import type { Cast } from './cast';
import type { Context } from './context';
import type { RowRelation } from './relations';

/** Warns of what is allowed but may not be meant. */
export function reportDoubts(cast: Cast, relations: readonly RowRelation[], { findings, options }: Context): void {
  const { members, unlisted } = cast;
  if (unlisted.length > 0)
    findings.warn(`These are named only in relations, and were added: ${some(unlisted.map(({ name }) => name))}.`);
  if (relations.length === 0)
    findings.warn('No relations were found. If a column holds some, name it with --column.', { flag: '--column' });
  let pairs: Set<string> | undefined;
  const areRelated = (a: number, b: number): boolean => {
    pairs ??= new Set(relations.map(({ source, target }) => `${source}\0${target}`));
    return pairs.has(`${members[a]?.id}\0${members[b]?.id}`) || pairs.has(`${members[b]?.id}\0${members[a]?.id}`);
  };
  const names = members.map(({ name }) => name);
  for (const [one, other] of likelyDuplicates(names, areRelated))
    findings.warn(`"${one}" and "${other}" may be the same character. They were kept apart.`, {
      kind: 'likely duplicates',
    });
  const flag = `--reading ${options.reading === 'target-is' ? 'source-is' : 'target-is'}`;
  if (seemsBackwards(relations))
    findings.warn(`Read this way, some have several fathers or mothers. Try ${flag}.`, { flag });
}
