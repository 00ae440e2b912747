import type { Relation } from '@/lib/book/book';
import { Inverses } from '@/lib/import/meaning/inverses';
import { wordingOf } from '@/lib/import/meaning/wording';
import type { Draft } from './draft';
import { relationsOf } from './edits';

/** A role by its words for anyone, for a man and for a woman. Any may be missing. */
type Role = [anyone: string, man?: string, woman?: string];

/** The usual roles, each with the one that answers it. A role alone answers itself. */
const ROLES = `parent/father/mother:child/son/daughter sibling/brother/sister spouse/husband/wife friend enemy cousin twin
  grandparent/grandfather/grandmother:grandchild/grandson/granddaughter /uncle/aunt:/nephew/niece ancestor:descendant
  step-parent/stepfather/stepmother:stepchild/stepson/stepdaughter half-sibling/half-brother/half-sister
  godparent/godfather/godmother:godchild/godson/goddaughter /brother-in-law/sister-in-law
  /father-in-law/mother-in-law:/son-in-law/daughter-in-law /fiancé/fiancée /boyfriend/girlfriend lover ally companion
  rival teacher:pupil mentor:protégé employer:employee guardian:ward neighbour colleague classmate creditor:debtor
  /父亲/母亲:孩子/儿子/女儿 /哥哥/姐姐:/弟弟/妹妹 配偶/丈夫/妻子 朋友 敌人 /祖父/祖母:/孙子/孙女 /外祖父/外祖母:/外孙/外孙女
  /叔叔/姑姑:/侄子/侄女 /舅舅/姨妈:/外甥/外甥女 /养父/养母:/养子/养女 /义父/义母:/义子/义女 /未婚夫/未婚妻 恋人 盟友 对手
  师父:徒弟 老师:学生 上司:下属 /师兄/师姐:/师弟/师妹 同学 同事 邻居`;

const WORDS = new Map<string, { opposite: Role; gender: number }>();
for (const pair of ROLES.split(/\s+/)) {
  const [one, other = one] = pair.split(':').map((role) => role.split('/') as Role);
  for (const [role, opposite] of [
    [one, other],
    [other, one],
  ])
    role?.forEach((word, gender) => word && opposite && WORDS.set(word, { opposite, gender }));
}

/** The labels to offer while one is typed: the book's own, the commonest first, then the usual ones. */
export function labelsFor({ relations }: Pick<Draft, 'relations'>, language: string): string[] {
  const uses = new Map<string, number>();
  for (const { label } of relations.values()) if (label) uses.set(label, (uses.get(label) ?? 0) + 1);
  const usual = [...WORDS.keys()].filter((word) => /\p{Script=Han}/u.test(word) === /^zh\b/.test(language));
  return [...new Set([...[...uses].sort((a, b) => b[1] - a[1]).map(([label]) => label), ...usual])];
}

/** 1 for a man and 2 for a woman, where all that the book calls them agrees. */
function genderOf(draft: Draft, id: string, except?: Relation): number {
  const words = relationsOf(draft, id).map(([, each]) =>
    each === except ? undefined : each.source === id ? each.label : each.inverse,
  );
  const genders = new Set(words.map((word) => WORDS.get(word?.toLowerCase() ?? '')?.gender).filter(Boolean));
  return genders.size === 1 ? ([...genders][0] ?? 0) : 0;
}

/**
 * What goes with "someone is `target`'s `label`". It says "child" unless the book has shown "daughter" to be true.
 * `except` is a relation that is being changed, whose words no longer count.
 */
export function suggestFor(
  draft: Draft,
  typed: string,
  target?: string,
  except?: Relation,
): Pick<Relation, 'inverse' | 'kind' | 'form'> {
  const [label, { language }] = [typed.trim(), draft.details];
  const known = wordingOf(label, { language });
  const earlier = WORDS.has(label)
    ? undefined
    : [...draft.relations.values()].find((each) => each.label === label && each !== except);
  // It was typed as "someone's label", so a word that an import would not dare to call a role is one.
  const form = earlier ? earlier.form : known.form === 'arrow' ? undefined : known.form;
  const relation: Relation = { source: '', target: '', label, form, inverse: known.inverse };
  if (!form) new Inverses(language).complete(relation);
  const opposite = WORDS.get(label.toLowerCase())?.opposite;
  const inverse = opposite
    ? opposite[target ? genderOf(draft, target, except) : 0] || opposite[0] || undefined
    : relation.inverse;
  return { inverse, kind: earlier?.kind ?? known.kind, form };
}
