import { useRef, type DOMAttributes, type KeyboardEvent, type PointerEvent } from 'react';
import { flushSync } from 'react-dom';
import type { Diagram } from '@/lib/layout/diagram';
import { overflows, turnToShow } from '@/lib/layout/places';
import { stepFrom, type Direction } from '@/lib/layout/steps';
import { useSelectionStore } from './selection';
import { turnBy } from './selection-store';
import type { StageBox } from './use-stage-box';

const DIRECTIONS: Record<string, Direction> = {
  ArrowRight: 'clockwise',
  ArrowLeft: 'anticlockwise',
  ArrowDown: 'outwards',
  ArrowUp: 'inwards',
};
const DRAG_THRESHOLD_PX = 8;
const UNITS_PER_PLACE = 60;

/** Arrow keys move round and between the rings, and a horizontal drag turns the outer one. */
export function useRingInput(diagram: Diagram | undefined, box: StageBox | undefined): DOMAttributes<HTMLElement> {
  const store = useSelectionStore();
  const drag = useRef<{ x: number; turn: number; sense: number; hasMoved: boolean }>(undefined);
  if (!diagram || !box) return {};
  const { track, outer } = diagram;

  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const [direction, from] = [DIRECTIONS[event.key], (event.target as HTMLElement).dataset.character];
    if (!direction || !from || event.altKey || event.metaKey) return;
    event.preventDefault();
    const { turn } = store.getState();
    const to = stepFrom(diagram, turn, from, direction);
    const index = outer.findIndex(({ id }) => id === to);
    // A link out of view cannot take the focus, so the ring turns first.
    if (index >= 0) flushSync(() => store.setState({ turn: turnToShow(track, outer.length, index, turn) }));
    event.currentTarget.querySelector<HTMLElement>(`a[data-character="${to}"]`)?.focus();
  };
  if (!overflows(track, outer.length)) return { onKeyDown };

  const release = (): void => {
    if (drag.current?.hasMoved) turnBy(store, 0);
    drag.current = undefined;
  };
  return {
    onKeyDown,
    onPointerDown(event: PointerEvent<HTMLElement>) {
      const isAbove = event.clientY - event.currentTarget.getBoundingClientRect().y < box.origin.y;
      drag.current = { x: event.clientX, turn: store.getState().turn, sense: isAbove ? 1 : -1, hasMoved: false };
    },
    onPointerMove(event: PointerEvent<HTMLElement>) {
      if (!drag.current || event.buttons !== 1) return;
      const { x, turn, sense, hasMoved } = drag.current;
      if (!hasMoved && Math.abs(event.clientX - x) < DRAG_THRESHOLD_PX) return;
      // With the pointer captured, letting go over an avatar is no click on it.
      event.currentTarget.setPointerCapture(event.pointerId);
      drag.current.hasMoved = true;
      store.setState({ turn: turn + (sense * (event.clientX - x)) / box.scale / UNITS_PER_PLACE });
    },
    onPointerUp: release,
    onPointerCancel: release,
  };
}
