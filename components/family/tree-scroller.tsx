'use client';

import { useLayoutEffect, useRef, type PointerEvent, type ReactNode } from 'react';

/** Further than this, in pixels, a press is a drag and no click. */
const SLOP = 5;

interface Props {
  className?: string;
  label: string;
  children: ReactNode;
}

/** A box that scrolls by itself. Scripts add a mouse's drag, and open it at its centre where CSS cannot. */
export function TreeScroller({ className, label, children }: Props): ReactNode {
  const box = useRef<HTMLElement>(null);
  const travel = useRef(0);
  useLayoutEffect(() => {
    const [element, centre] = [box.current, box.current?.querySelector('[data-opening]')?.getBoundingClientRect()];
    if (!element || !centre) return;
    const { x, y, width, height } = element.getBoundingClientRect();
    element.scrollBy(centre.x - width / 2 - x, centre.y - height / 2 - y);
  }, [children]);

  function drag({ pointerType, buttons, movementX, movementY, currentTarget }: PointerEvent): void {
    if (pointerType !== 'mouse' || buttons !== 1) return;
    travel.current += Math.abs(movementX) + Math.abs(movementY);
    currentTarget.scrollBy(-movementX, -movementY);
  }
  return (
    <section
      ref={box}
      className={className}
      aria-label={label}
      data-tree
      onPointerDown={() => (travel.current = 0)}
      onPointerMove={drag}
      onDragStart={(event) => event.preventDefault()}
      onClickCapture={(event) => event.detail > 0 && travel.current > SLOP && event.preventDefault()}
    >
      {children}
    </section>
  );
}
