import type { ComponentType } from 'react';
import type { IslandProps } from './island';
import { nextTask } from './next-task';

export type LoadedIsland = ComponentType<Omit<IslandProps, 'pixi'>>;

/** All of this comes in one download. It is run in pieces: Pixi's core, React's renderer for it, then the scene. */
async function start(): Promise<LoadedIsland> {
  await import(/* webpackMode: "eager" */ './textures');
  await nextTask();
  const { startPixi } = await import(/* webpackMode: "eager" */ './pixi-app');
  const pixi = await startPixi();
  const { Island } = await import(/* webpackMode: "eager" */ './island');
  await document.fonts.ready;
  return function Loaded(props) {
    return <Island pixi={pixi} {...props} />;
  };
}

let island: Promise<LoadedIsland> | undefined;

/** One Pixi application serves for the life of the page, however often the island mounts, so that contexts cannot pile up. */
export function loadIsland(): Promise<LoadedIsland> {
  island ??= start().catch((error: unknown) => {
    island = undefined;
    throw error;
  });
  return island;
}
