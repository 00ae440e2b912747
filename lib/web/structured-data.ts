import type { Book, BreadcrumbList, Person } from 'schema-dts';
import type { BookView } from '@/lib/cast/book-view';
import type { Face } from '@/lib/cast/face';
import type { Neighbour, Neighbourhood } from '@/lib/cast/neighbourhood';
import { summaryOf } from '@/lib/cast/summary';
import { bookUrl, characterUrl } from './urls';

export interface Crumb {
  name: string;
  path: string;
}

type SchemaProperty = 'parent' | 'children' | 'spouse' | 'sibling' | 'relatedTo' | 'knows';

const PROPERTIES = { parent: 'parent', child: 'children', partner: 'spouse', sibling: 'sibling' } as const;

function tieOf({ kin, bonds }: Neighbour): SchemaProperty {
  if (kin) return PROPERTIES[kin];
  return bonds.some(({ kind, until }) => kind === 'family' && until === undefined) ? 'relatedTo' : 'knows';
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
  for (const neighbour of neighbours) (ties[tieOf(neighbour)] ??= []).push(mention(origin, slug, neighbour));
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
