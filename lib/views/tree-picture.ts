import { shortNameOf, toFace, type Face } from '@/lib/cast/face';
import { familyAt } from '@/lib/cast/family';
import { familyTreeOf, type Household } from '@/lib/cast/family-tree';
import { kinOf } from '@/lib/cast/kin';
import type { KinRole } from '@/lib/cast/kin-terms';
import { describeTies, type Neighbour } from '@/lib/cast/neighbourhood';
import type { RelationView } from '@/lib/cast/relation-view';
import type { BookSnapshot } from '@/lib/cast/snapshot';
import type { Upto } from '@/lib/cast/visibility';
import type { Figure } from '@/lib/layout/figures';
import type { Point } from '@/lib/layout/geometry';
import { layOutTree, type UnionLines } from '@/lib/layout/tree';
import { mean } from '@/lib/layout/tree-order';
import { kinshipName } from '@/lib/i18n/kinship';
import { messagesFor } from '@/lib/i18n/language';
import { captionFor } from '@/lib/i18n/wording';

/** Of each sort of relative, in the list under the tree. */
const MOST_LISTED = 60;
const LISTED = ['parent', 'partner', 'sibling', 'child'] as const satisfies KinRole[];

export interface RelatedFace extends Face {
  /** What they are to the centre. */
  role?: string;
}

export interface TreeFace extends RelatedFace {
  figure: Figure;
  /** How many of their relatives are not joined to them here. */
  more: number;
}

export interface TreeLines extends UnionLines, Pick<Household, 'union' | 'isByLaw'> {
  /** The centre is one of its parents or children. */
  isClose: boolean;
}

export interface Relatives {
  role: (typeof LISTED)[number];
  people: RelatedFace[];
}

/** All that a family tree shows. The page and the pictures are drawn from this. */
export interface TreePicture {
  centre: Face;
  width: number;
  height: number;
  /** Where a screen too small for the tree opens: at the centre, leaning this far towards their parents. */
  opening: Point & { lean: number };
  /** Row by row, from left to right. */
  people: TreeFace[];
  lines: TreeLines[];
  /** The centre's own, including those for whom the tree has no room. */
  relatives: Relatives[];
}

/** The book's own word for what a neighbour is to the centre: a tie of the tree's if there is one. */
function wordFor({ bonds }: Neighbour, language: string): string | undefined {
  const roles = bonds.filter(({ label, form, subject }) => label && form === 'role' && subject === 'neighbour');
  const isKin = ({ label }: RelationView): boolean => (kinOf({ label })?.role ?? 'cousin') !== 'cousin';
  const best =
    roles.find((bond) => isKin(bond) && bond.until === undefined) ??
    roles.find(({ kind, until }) => kind === 'family' && until === undefined) ??
    roles.find(isKin);
  return captionFor(best, messagesFor(language)).label;
}

/** In the order asked for. */
async function describe(
  snapshot: BookSnapshot,
  centre: number,
  characters: number[],
  upto: Upto,
): Promise<RelatedFace[]> {
  const { graph, details } = snapshot;
  const [family, wanted] = [await familyAt(snapshot, upto), new Set(characters)];
  const ties = graph.ties(centre, upto).filter(({ other }) => wanted.has(other));
  const neighbours = await describeTies(snapshot, graph.idOf(centre), ties, upto);
  const words = new Map(neighbours.map((neighbour) => [neighbour.id, wordFor(neighbour, details.language)]));
  return (await snapshot.characters(characters)).map((member, index) => {
    const character = characters[index] ?? centre;
    const derived = (): string | undefined => kinshipName(family, centre, character, details.language)?.role;
    const role = character === centre ? undefined : (words.get(member.id) ?? derived());
    return { ...toFace(member, snapshot, upto), ...(role && { role }) };
  });
}

export async function relativesOf(snapshot: BookSnapshot, centre: number, upto: Upto): Promise<Relatives[]> {
  const family = await familyAt(snapshot, upto);
  const lists = LISTED.map((role) => ({ role, own: family.relatives(centre, role).slice(0, MOST_LISTED) }));
  const everyone = lists.flatMap(({ own }) => own.map(({ other }) => other));
  const faces = await describe(snapshot, centre, everyone, upto);
  return lists.flatMap(({ role, own }) => (own.length > 0 ? { role, people: faces.splice(0, own.length) } : []));
}

/** `undefined` for someone whom the reader has not met. */
export async function treePictureOf(
  snapshot: BookSnapshot,
  centre: number | undefined,
  upto: Upto,
): Promise<TreePicture | undefined> {
  if (centre === undefined || !snapshot.graph.isMet(centre, upto)) return undefined;
  const { people, households } = familyTreeOf(await familyAt(snapshot, upto), centre);
  const characters = people.map(({ character }) => character);
  const faces = await describe(snapshot, centre, characters, upto);
  if (!faces[0]) return undefined;
  const members = faces.map((face, index) => {
    const { generation = 0 } = people[index] ?? {};
    return { id: face.id, name: shortNameOf(face), note: face.role, generation };
  });
  const { width, height, figures, lines } = layOutTree(members, households);
  const { x = 0, y = 0 } = figures[0] ?? {};
  const above = households.find(({ children }) => children.includes(0))?.parents.map((each) => figures[each]?.x ?? x);
  return {
    centre: faces[0],
    opening: { x, y, lean: above?.length ? Math.round((mean(above) - x) / 2) : 0 },
    width,
    height,
    people: figures
      .flatMap((figure, index) => (faces[index] ? { ...faces[index], figure, more: people[index]?.more ?? 0 } : []))
      .sort((a, b) => a.figure.y - b.figure.y || a.figure.x - b.figure.x),
    lines: households.map(({ parents, children, union, isByLaw }, index) => ({
      ...lines[index],
      union,
      isByLaw,
      isClose: parents.includes(0) || children.includes(0),
    })),
    relatives: await relativesOf(snapshot, centre, upto),
  };
}
