'use client';

import { useLayoutEffect } from 'react';
import { useSWRConfig } from 'swr';
import type { BookView } from '@/lib/cast/book-view';
import type { Neighbourhood } from '@/lib/cast/neighbourhood';
import { neighbourhoodUrl } from '@/lib/web/urls';
import { useSelectionStore } from './selection';

interface Props {
  book: BookView;
  neighbourhood: Neighbourhood | undefined;
}

/** Each page tells the stage, which outlives it, what the URL stands for. So Back, Forward and the slider all agree. */
export function Arrival({ book, neighbourhood }: Props): null {
  const store = useSelectionStore();
  const { cache, mutate } = useSWRConfig();

  useLayoutEffect(() => {
    const id = neighbourhood?.character.id;
    const url = id && neighbourhoodUrl(book, id);
    // Only once: Strict Mode runs this again while swr's provider is still taken down.
    if (url && cache.get(url)?.data !== neighbourhood) void mutate(url, neighbourhood, { revalidate: false });
    const { isAhead, selected, turn, book: before } = store.getState();
    // The page of an earlier tap, overtaken by a later one.
    if (isAhead && selected !== id && before.upto === book.upto) return;
    store.setState({ book, selected: id, isAhead: false, turn: selected === id ? turn : 0 });
    // A row that was chosen has left with its page, and taken the focus along.
    if (isAhead && document.activeElement === document.body)
      document.querySelector('h1')?.focus({ preventScroll: true });
  }, [book, neighbourhood, store, cache, mutate]);

  return null;
}
