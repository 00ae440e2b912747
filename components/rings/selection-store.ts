import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Kind } from '@/lib/book/book';
import type { BookView } from '@/lib/cast/book-view';

/** What the panel, the still and the canvas have in common. */
export interface Selection {
  book: BookView;
  /** Absent on the page of a character not yet met. */
  selected?: string;
  /** The selection has run ahead of the router, whose page is still on its way. */
  isAhead: boolean;
  /** Under the pointer or the keyboard's focus. */
  hovered?: string;
  /** How many places the outer ring has turned; fractional only during a drag. */
  turn: number;
}

export type SelectionStore = StoreApi<Selection>;

export function createSelectionStore(book: BookView, selected: string | undefined): SelectionStore {
  return createStore<Selection>(() => ({ book, selected, isAhead: false, turn: 0 }));
}

export function filterBy(store: SelectionStore, kind: Kind | undefined): void {
  store.setState(({ book }) => ({ book: { ...book, kind }, turn: 0 }));
}

export function turnBy(store: SelectionStore, places: number): void {
  store.setState(({ turn }) => ({ turn: Math.round(turn) + places }));
}
