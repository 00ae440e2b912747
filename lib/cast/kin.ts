import type { Relation } from '@/lib/book/book';
import { kinTermOf, soundsLikeKin, type KinRole, type KinTerm, type Sex, type Variety } from './kin-terms';

/** What a relation says about a family: its source is its target's `role`. */
export interface Kin {
  role: KinRole;
  variety?: Variety;
  sourceSex?: Sex;
  targetSex?: Sex;
  isSourceElder?: boolean;
}

type Stated = Pick<Relation, 'label' | 'inverse' | 'form' | 'kind' | 'kin'>;

export const converseOf = (role: KinRole): KinRole =>
  role === 'parent' ? 'child' : role === 'child' ? 'parent' : role;

/** "Tom and Ada: 父子" and "Tom → Ada: father" do not say which of the two is the father, nor which the husband. */
function termsOf({ label, inverse, form }: Stated): (KinTerm | undefined)[] {
  const terms = [kinTermOf(label), kinTermOf(inverse)];
  if (form !== 'pair' && form !== 'arrow') return terms;
  return terms.map((term) =>
    term && converseOf(term.role) === term.role ? { role: term.role, variety: term.variety } : undefined,
  );
}

function roleOf({ kin, kind, label, inverse }: Stated, own?: KinTerm, other?: KinTerm): KinRole | undefined {
  if (kin) return kin === 'none' ? undefined : kin;
  const role = own?.role ?? (other && converseOf(other.role));
  // The "son" of a godfather is no son.
  const isContradicted =
    (other ? converseOf(other.role) !== role : soundsLikeKin(inverse)) || (!own && soundsLikeKin(label));
  // Friends call each other brother.
  return isContradicted || (kind === 'friend' && role === 'sibling') ? undefined : role;
}

/** The one place that tells parent, child, partner and sibling from a relation. `undefined` wherever there is doubt. */
export function kinOf(relation: Stated): Kin | undefined {
  const terms = termsOf(relation);
  const role = roleOf(relation, ...terms);
  if (!role) return undefined;
  // Where the owner has overruled a word, its details go too.
  const [own, other] = [role, converseOf(role)].map((wanted, end) =>
    terms[end]?.role === wanted ? terms[end] : undefined,
  );
  const variety = own?.variety ?? other?.variety;
  if (variety === 'former' && role !== 'partner' && !relation.kin) return undefined;
  const elder = new Set([own?.isElder, other?.isElder === undefined ? undefined : !other.isElder]);
  elder.delete(undefined);
  return {
    role,
    variety,
    sourceSex: own?.sex,
    targetSex: other?.sex,
    // An "elder son" is older than his brother, not than his father.
    isSourceElder: elder.size === 1 && (role === 'sibling' || role === 'cousin') ? elder.has(true) : undefined,
  };
}

/** What the other end of these relations is to the character `id`, leaving out steprelations and informal unions. */
export function plainKinOf(relations: readonly Relation[], id: string): Exclude<KinRole, 'cousin'> | undefined {
  const claims = relations.flatMap((relation) => {
    const kin = kinOf(relation);
    return kin ? { ...kin, role: relation.target === id ? kin.role : converseOf(kin.role) } : [];
  });
  const isDoubted = ({ role }: Kin): boolean =>
    claims.some((other) => (other.role === role ? other.variety === 'step' : other.role === converseOf(role)));
  for (const claim of claims) {
    const { role, variety } = claim;
    if (role !== 'cousin' && variety !== 'informal' && variety !== 'former' && !isDoubted(claim)) return role;
  }
  return undefined;
}
