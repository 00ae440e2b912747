import { createContext, use, useLayoutEffect, useReducer } from 'react';

/** What the components on one canvas do for each frame. A moment is plain data that says where everything is. */
export class FrameLoop {
  moment: unknown;
  /** Each tells whether its component has to render again. */
  readonly watchers = new Set<() => boolean>();
  readonly movers = new Set<() => void>();

  /** Tells whether React has anything to commit. */
  poll(): boolean {
    let hasChanged = false;
    for (const watcher of this.watchers) hasChanged = watcher() || hasChanged;
    return hasChanged;
  }

  move(): void {
    for (const mover of this.movers) mover();
  }
}

export const FrameLoopContext = createContext(new FrameLoop());

function useMembership<Member>(members: Set<Member>, member: Member): void {
  useLayoutEffect(() => {
    members.add(member);
    return () => void members.delete(member);
  });
}

/** For what exists. The component renders again, before the frame is drawn, if `select` gives something new. */
export function useMoment<Moment, Value>(select: (moment: Moment) => Value): Value {
  const loop = use(FrameLoopContext);
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const value = select(loop.moment as Moment);
  useMembership(loop.watchers, () => {
    const hasChanged = !Object.is(select(loop.moment as Moment), value);
    if (hasChanged) renderAgain();
    return hasChanged;
  });
  return value;
}

/** For where it is. `move` runs just before each frame is drawn, and renders nothing. Unlike `useTick`, it asks for no frames. */
export function useFrame<Moment>(move: (moment: Moment) => void): void {
  const loop = use(FrameLoopContext);
  useMembership(loop.movers, () => move(loop.moment as Moment));
}
