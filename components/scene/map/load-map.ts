import { nextTask } from '../next-task';
import type { MapHooks, MapScene } from './map-scene';

export type StartMap = (stage: HTMLElement, hooks: MapHooks) => MapScene;

/** As the rings' island does, this comes in one download and runs in pieces. */
async function start(): Promise<StartMap> {
  await import(/* webpackMode: "eager" */ '../textures');
  await nextTask();
  const { startPixi } = await import(/* webpackMode: "eager" */ '../pixi-app');
  // A map draws nothing at rest, so it keeps the still's clouds.
  const pixi = await startPixi(false);
  const { MapScene } = await import(/* webpackMode: "eager" */ './map-scene');
  await document.fonts.ready;
  return (stage, hooks) => new MapScene(pixi, stage, hooks);
}

let started: Promise<StartMap> | undefined;

/** One Pixi application serves all the maps of a page's life, so that contexts cannot pile up. */
export function loadMap(): Promise<StartMap> {
  started ??= start().catch((error: unknown) => {
    started = undefined;
    throw error;
  });
  return started;
}
