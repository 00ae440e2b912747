import { useEffect, useEffectEvent, useRef, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import type { RingsLayout } from '@/lib/layout/rings';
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
export function useRingInput(stage: RefObject<HTMLElement | null>, layout?: RingsLayout, box?: StageBox): void {
  const store = useSelectionStore();
  const drag = useRef<{ x: number; turn: number; sense: number; hasMoved: boolean }>(undefined);

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const [direction, from] = [DIRECTIONS[event.key], (event.target as HTMLElement).dataset.character];
    if (!layout || !direction || !from || event.altKey || event.metaKey) return;
    event.preventDefault();
    const { turn } = store.getState();
    const { track, outer } = layout;
    const to = stepFrom(layout, turn, from, direction);
    const index = outer.findIndex(({ id }) => id === to);
    // A link out of view cannot take the focus, so the ring turns first.
    if (index >= 0) flushSync(() => store.setState({ turn: turnToShow(track, outer.length, index, turn) }));
    stage.current?.querySelector<HTMLElement>(`a[data-character="${to}"]`)?.focus();
  });

  const onPointerDown = useEffectEvent((event: PointerEvent) => {
    if (!stage.current || !layout || !box || !overflows(layout.track, layout.outer.length)) return;
    const isAbove = event.clientY - stage.current.getBoundingClientRect().y < box.origin.y;
    drag.current = { x: event.clientX, turn: store.getState().turn, sense: isAbove ? 1 : -1, hasMoved: false };
  });

  const onPointerMove = useEffectEvent((event: PointerEvent) => {
    if (!drag.current || !box || event.buttons !== 1) return;
    const { x, turn, sense, hasMoved } = drag.current;
    if (!hasMoved && Math.abs(event.clientX - x) < DRAG_THRESHOLD_PX) return;
    // With the pointer captured, letting go over an avatar is no click on it.
    stage.current?.setPointerCapture(event.pointerId);
    drag.current.hasMoved = true;
    store.setState({ turn: turn + (sense * (event.clientX - x)) / box.scale / UNITS_PER_PLACE });
  });

  useEffect(() => {
    const [element, listening] = [stage.current, new AbortController()];
    const release = (): void => {
      if (drag.current?.hasMoved) turnBy(store, 0);
      drag.current = undefined;
    };
    element?.addEventListener('keydown', (event) => onKeyDown(event), listening);
    element?.addEventListener('pointerdown', (event) => onPointerDown(event), listening);
    element?.addEventListener('pointermove', (event) => onPointerMove(event), listening);
    element?.addEventListener('pointerup', release, listening);
    element?.addEventListener('pointercancel', release, listening);
    return () => listening.abort();
  }, [stage, store]);
}
