import { createContext, use, type ReactNode } from 'react';
import { Portrait } from '@/components/character/portrait';
import type { Character, Group } from '@/lib/book/book';
import { colorOf } from '@/lib/cast/face';
import { monogramChooser } from '@/lib/cast/monograms';
import { lastNameOf } from '@/lib/edit/draft';

/** What a face needs besides its character. */
export interface Looks {
  groups: readonly Group[];
  monogramOf: (name: string) => string;
  /** Where a draft's picture is, by its key. */
  urlOf: (key: string) => string;
}

export const LooksContext = createContext<Looks>({ groups: [], monogramOf: monogramChooser([]), urlOf: String });

export function Avatar({
  character,
  portrait = character.portrait,
}: {
  character: Character;
  portrait?: string;
}): ReactNode {
  const { groups, monogramOf, urlOf } = use(LooksContext);
  const { id, monogram, group, color } = character;
  const name = lastNameOf(character) || id;
  const face = { id, name, monogram: monogram ?? monogramOf(name), color: color ?? colorOf(id, group, groups) };
  return <Portrait face={{ ...face, portrait: portrait && urlOf(portrait) }} />;
}
