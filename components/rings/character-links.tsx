'use client';

import type { MouseEvent, ReactNode, SyntheticEvent } from 'react';
import { useSelectionStore } from './selection';
import { usePrefetch } from './use-neighbourhood';

const idAt = ({ target }: SyntheticEvent): string | undefined =>
  (target as Element).closest<HTMLElement>('a[data-character]')?.dataset.character;

export const isPlainClick = (event: MouseEvent): boolean =>
  !(event.defaultPrevented || event.button !== 0 || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey);

interface Props {
  className?: string;
  onSelect?: (id: string) => void;
  children: ReactNode;
}

/** Makes every `a[data-character]` inside hover, prefetch and select, whether it is an avatar or a row of the panel. */
export function CharacterLinks({ className, onSelect, children }: Props): ReactNode {
  const store = useSelectionStore();
  const prefetch = usePrefetch();

  function hover(hovered?: string): void {
    if (hovered !== store.getState().hovered) store.setState({ hovered });
    if (hovered) prefetch(hovered);
  }

  function select(event: MouseEvent): void {
    const id = idAt(event);
    if (id === undefined || !isPlainClick(event)) return;
    event.preventDefault();
    if (id !== store.getState().selected) store.setState({ selected: id, hovered: undefined, turn: 0 });
    onSelect?.(id);
  }

  return (
    <main
      className={className}
      onClick={select}
      // Not `pointerover`, which also fires when an avatar glides under a resting pointer.
      onPointerMove={(event) => event.pointerType !== 'touch' && hover(idAt(event))}
      onPointerDown={(event) => {
        const id = idAt(event);
        if (id) prefetch(id);
      }}
      onPointerLeave={() => hover()}
      onFocus={(event) => event.target.matches(':focus-visible') && hover(idAt(event))}
      onBlur={() => hover()}
    >
      {children}
    </main>
  );
}
