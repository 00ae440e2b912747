import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { Line, Picture } from '@/components/diagram/picture';
import { turnBy, type SelectionStore } from '@/components/diagram/selection-store';
import type { StageState } from '@/components/diagram/stage-state';
import type { StageBox } from '@/components/diagram/use-stage-box';
import { ErrorBoundary } from '@/components/site/error-boundary';
import { overflows } from '@/lib/layout/places';
import type { PixiApp } from './pixi-app';
import { ResourcesContext } from './painted';
import { Relations } from './relations/relations';
import { Session } from './session';
import { EARTH, Sky } from './sky/sky';

const TURN_EVERY_MS = 5000;

export interface IslandProps {
  pixi: PixiApp;
  box: StageBox;
  picture?: Picture;
  pointedLine?: Line;
  store: SelectionStore;
  isMoving: boolean;
  onState: (state: StageState) => void;
}

function Scene({
  session,
  box,
  picture,
  pointedLine,
  store,
}: Omit<IslandProps, 'pixi' | 'isMoving' | 'onState'> & { session: Session }): ReactNode {
  const { scheduler, textures, images, moves, stage } = session;
  const ratio = session.pixelRatio(box);
  const snap = (length: number): number => Math.round(length * ratio) / ratio;
  useLayoutEffect(() => session.fit(box), [session, box]);
  return (
    <>
      <ResourcesContext value={{ scheduler, textures, images, density: ratio }}>
        <Sky box={box} />
      </ResourcesContext>
      <ResourcesContext value={{ scheduler, textures, images, density: ratio * box.scale }}>
        <pixiContainer x={snap(box.origin.x)} y={snap(box.origin.y)} scale={box.scale}>
          {picture && (
            <Relations
              stage={stage}
              moves={moves}
              picture={picture}
              pointedLine={pointedLine}
              store={store}
              scale={box.scale}
            />
          )}
        </pixiContainer>
      </ResourcesContext>
    </>
  );
}

/** The canvases, and the bridge from the page's React to Pixi's. */
export function Island({ pixi, box, picture, pointedLine, store, isMoving, onState }: IslandProps): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const [session, setSession] = useState<Session>();
  const [fault, setFault] = useState<unknown>();
  const report = useEffectEvent(onState);
  const rehearse = useEffectEvent((started: Session) => {
    // A portrait that the still has yet to get is not worth waiting for.
    const shown = [...started.stage.querySelectorAll('img')].filter(({ naturalWidth }) => naturalWidth > 0);
    return started.rehearse(box, [EARTH, ...shown.flatMap((image) => image.getAttribute('src') ?? [])]);
  });

  useEffect(() => {
    if (!host.current?.parentElement) return;
    const started = new Session(pixi, host.current, host.current.parentElement, (state) => report(state), setFault);
    let hasEnded = false;
    const begin = (): unknown => hasEnded || setSession(started);
    // A rehearsal that fails, as with a lost context, costs only smoothness.
    rehearse(started).then(begin, begin);
    return () => {
      hasEnded = true;
      started.end();
    };
  }, [pixi]);

  useLayoutEffect(() => session?.scheduler.setMoving(isMoving), [session, isMoving]);

  useLayoutEffect(() => {
    // Without motion, the old lines would show at the new places for a frame.
    if (picture && isMoving) session?.moves.anticipate(picture.diagram, store.getState().turn);
  }, [session, picture, isMoving, store]);

  useLayoutEffect(() => {
    if (session)
      pixi.render(
        <ErrorBoundary onError={setFault}>
          <Scene session={session} box={box} picture={picture} pointedLine={pointedLine} store={store} />
        </ErrorBoundary>,
      );
  }, [pixi, session, box, picture, pointedLine, store]);

  useEffect(() => {
    if (!session || !picture || !overflows(picture.diagram.track, picture.diagram.outer.length)) return;
    const timer = setInterval(() => {
      const { hovered, turn } = store.getState();
      const isHeld = hovered !== undefined || !Number.isInteger(turn) || session.stage.querySelector('a:focus-visible');
      if (session.scheduler.isAwake && !isHeld) turnBy(store, 1);
    }, TURN_EVERY_MS);
    return () => clearInterval(timer);
  }, [session, picture, store]);

  // Pixi's tree and its frames are outside the page's React, so their faults are thrown again for the stage to catch.
  if (fault) throw fault;
  return <div ref={host} />;
}
