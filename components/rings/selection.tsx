'use client';

import { createContext, use, useState, type ReactNode } from 'react';
import { SWRConfig, type State, type SWRConfiguration } from 'swr';
import { useStore } from 'zustand';
import type { BookView } from '@/lib/cast/book-view';
import type { Neighbourhood } from '@/lib/cast/neighbourhood';
import { neighbourhoodUrl } from '@/lib/web/urls';
import { RecentCache } from '@/lib/web/recent-cache';
import { createSelectionStore, type Selection, type SelectionStore } from './selection-store';

const NEIGHBOURHOODS_KEPT = 32;

const SelectionContext = createContext<SelectionStore | undefined>(undefined);

interface Props {
  book: BookView;
  /** The server's copy, which the first paint shows. */
  seed: Neighbourhood | undefined;
  children: ReactNode;
}

export function SelectionProvider({ book, seed, children }: Props): ReactNode {
  const [store] = useState(() => createSelectionStore(book, seed?.character.id));
  const [swr] = useState<SWRConfiguration>(() => ({
    provider() {
      // swr's own cache never forgets. As a `fallback`, the seed would lose to the previous data on a return to it.
      const cache = new RecentCache<State>(NEIGHBOURHOODS_KEPT);
      return seed ? cache.set(neighbourhoodUrl(book, seed.character.id), { data: seed }) : cache;
    },
  }));
  return (
    <SelectionContext value={store}>
      <SWRConfig value={swr}>{children}</SWRConfig>
    </SelectionContext>
  );
}

export function useSelectionStore(): SelectionStore {
  const store = use(SelectionContext);
  if (!store) throw new Error('This component belongs inside a SelectionProvider.');
  return store;
}

export function useSelection<Slice>(selector: (selection: Selection) => Slice): Slice {
  return useStore(useSelectionStore(), selector);
}
