import type { Point } from '@/lib/layout/geometry';
import type { Move } from '@/lib/layout/map-camera';

/** In CSS pixels: how far a press may travel and be a click, how far it may miss, and how far an arrow key moves. */
const [SLOP, MOUSE_SLACK, TOUCH_SLACK, KEY_STEP] = [6, 4, 16, 90];
const KEYS: Record<string, Move> = {
  ArrowLeft: { shift: { x: KEY_STEP, y: 0 } },
  ArrowRight: { shift: { x: -KEY_STEP, y: 0 } },
  ArrowUp: { shift: { x: 0, y: KEY_STEP } },
  ArrowDown: { shift: { x: 0, y: -KEY_STEP } },
  '+': { factor: 1.5 },
  '=': { factor: 1.5 },
  '-': { factor: 1 / 1.5 },
};

export interface MapInput {
  /** Whether the map has moved. */
  move(move: Move, isAnimated?: boolean): boolean;
  fit(): void;
  idAt(point: Point, slack: number): string | undefined;
  point(id: string | undefined): void;
  /** Brings someone into view. */
  reveal(id: string): void;
  choose(id: string): void;
}

const linkOf = ({ target }: Event): HTMLElement | null => (target as Element).closest('a[data-character]');
const isOnControl = ({ target }: Event): boolean => (target as Element).closest('button, form') !== null;

/** The page keeps its own ways to scroll: the wheel, one finger up or down, and the keys that would not move the map. */
export function listen(stage: HTMLElement, map: MapInput, signal: AbortSignal): void {
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    act: (event: HTMLElementEventMap[Type]) => void,
  ): void =>
    stage.addEventListener(type, (event) => stage.dataset.state === 'still' || act(event), { signal, passive: false });
  const pointOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { x, y } = stage.getBoundingClientRect();
    return { x: clientX - x, y: clientY - y };
  };
  const presses = new Map<number, Point>();
  let [travel, slack] = [0, MOUSE_SLACK];

  on('pointerdown', (event) => {
    if (event.button !== 0 || isOnControl(event)) return;
    if (event.isPrimary) presses.clear();
    presses.set(event.pointerId, pointOf(event));
    [travel, slack] = [presses.size > 1 ? Infinity : 0, event.pointerType === 'mouse' ? MOUSE_SLACK : TOUCH_SLACK];
  });
  on('pointermove', (event) => {
    if (event.buttons === 0) presses.delete(event.pointerId);
    const [last, now] = [presses.get(event.pointerId), pointOf(event)];
    if (!last) {
      const id = event.pointerType === 'touch' || isOnControl(event) ? undefined : map.idAt(now, MOUSE_SLACK);
      stage.toggleAttribute('data-pointing', id !== undefined);
      return map.point(id);
    }
    // Until then a finger may still turn out to be scrolling the page.
    if (travel <= SLOP && (travel = Math.hypot(now.x - last.x, now.y - last.y)) <= SLOP) return;
    stage.setPointerCapture(event.pointerId);
    presses.set(event.pointerId, now);
    const [, other] = [...presses].find(([id]) => id !== event.pointerId) ?? [];
    if (!other) return void map.move({ shift: { x: now.x - last.x, y: now.y - last.y } });
    const span = ({ x, y }: Point): number => Math.max(1, Math.hypot(x - other.x, y - other.y));
    map.move({
      about: { x: (last.x + other.x) / 2, y: (last.y + other.y) / 2 },
      shift: { x: (now.x - last.x) / 2, y: (now.y - last.y) / 2 },
      factor: span(now) / span(last),
    });
  });
  for (const type of ['pointerup', 'pointercancel'] as const)
    on(type, ({ pointerId }) => void presses.delete(pointerId));
  on('pointerleave', () => map.point(undefined));
  // Safari would scroll the page under two fingers too.
  on('touchmove', (event) => presses.size > 1 && event.cancelable && event.preventDefault());

  on('click', (event) => {
    if (isOnControl(event) || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    const isByKey = event.detail === 0;
    if (!isByKey && travel > SLOP) return;
    const id = (isByKey ? undefined : map.idAt(pointOf(event), slack)) ?? linkOf(event)?.dataset.character;
    if (id) map.choose(id);
  });
  on('dblclick', (event) => isOnControl(event) || map.move({ factor: 2, about: pointOf(event) }, true));
  on('wheel', (event) => {
    // A pinch on a trackpad comes as this too.
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    map.move({ factor: Math.exp(-Math.max(-30, Math.min(30, event.deltaY)) / 100), about: pointOf(event) });
  });

  on('keydown', (event) => {
    if (event.metaKey || event.ctrlKey || event.altKey) return;
    const move = KEYS[event.key];
    if (event.key === '0') map.fit();
    else if (move && map.move(move, true)) event.preventDefault();
  });
  on('focusin', (event) => {
    const link = linkOf(event);
    const id = link?.matches(':focus-visible') ? link.dataset.character : undefined;
    if (!id) return;
    map.point(id);
    map.reveal(id);
  });
  on('focusout', () => map.point(undefined));
}
