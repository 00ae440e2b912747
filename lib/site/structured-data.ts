import type { Book, BreadcrumbList, Person } from 'schema-dts';
import type { RelationView } from '@/lib/cast/relation-view';
import type { BookView } from '@/lib/cast/book-view';
import type { Face } from '@/lib/cast/face';
import { summaryOf, type Neighbourhood } from '@/lib/cast/neighbourhood';
import { bookUrl, characterUrl } from './urls';

export interface Crumb {
  name: string;
  path: string;
}

type SchemaProperty = 'parent' | 'children' | 'spouse' | 'sibling' | 'relatedTo' | 'knows';

/** Whole labels only: a "father-in-law" is no parent. */
const FAMILY_TIES: [SchemaProperty, RegExp][] = [
  ['parent', /^(father|mother|parent|父亲|母亲|生母|生父)$/i],
  ['children', /^(son|daughter|child|儿子|女儿)$/i],
  ['spouse', /^(husband|wife|spouse|丈夫|妻子)$/i],
  ['sibling', /^(brother|sister|sibling|哥哥|弟弟|姐姐|妹妹)$/i],
];

function tieOf(bonds: readonly RelationView[]): SchemaProperty {
  const current = bonds.filter(({ until }) => until === undefined);
  const labels = current.flatMap(({ form, subject, label }) =>
    form === 'role' && subject === 'neighbour' && label ? [label] : [],
  );
  const exact = FAMILY_TIES.find(([, pattern]) => labels.some((label) => pattern.test(label)));
  return exact?.[0] ?? (current.some(({ kind }) => kind === 'family') ? 'relatedTo' : 'knows');
}

const mention = (origin: string, slug: string, { id, name }: Face) =>
  ({ '@type': 'Person', name, url: origin + characterUrl({ slug }, id) }) as const;

export function bookData(
  origin: string,
  { slug, title, author, language, synopsis, cover }: BookView,
  cast: readonly Face[],
): Book {
  return {
    '@type': 'Book',
    name: title,
    url: origin + bookUrl({ slug }),
    inLanguage: language,
    description: synopsis,
    image: cover && origin + cover,
    author: author ? { '@type': 'Person', name: author } : undefined,
    character: cast.map((face) => mention(origin, slug, face)),
  };
}

export function personData(origin: string, { slug }: BookView, { character, neighbours }: Neighbourhood): Person {
  const ties: Partial<Record<SchemaProperty, Person[]>> = {};
  for (const neighbour of neighbours) (ties[tieOf(neighbour.bonds)] ??= []).push(mention(origin, slug, neighbour));
  return {
    ...mention(origin, slug, character),
    // `data-nosnippet` does not cover JSON-LD, so later passages stay out of it.
    description: summaryOf(character),
    image: character.portrait && origin + character.portrait,
    ...ties,
  };
}

export function breadcrumbData(origin: string, trail: readonly Crumb[]): BreadcrumbList {
  return {
    '@type': 'BreadcrumbList',
    itemListElement: trail.map(({ name, path }, index) => ({
      '@type': 'ListItem',
      position: index + 1,
      name,
      item: origin + path.replace(/\?.*/, ''),
    })),
  };
}
