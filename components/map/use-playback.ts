import { useEffect, useState } from 'react';
import type { MapScene } from '@/components/scene/map/map-scene';
import { fetchJson } from '@/components/site/fetch-json';
import type { MapPicture } from '@/lib/views/map-picture';

/** A whole book takes about this long, within the bounds for one step. A very long one skips chapters. */
const TIMING = { wholeMs: 30_000, leastStepMs: 350, mostStepMs: 1100, mostSteps: 150 };

export interface Playback {
  /** The chapter on show, while it plays. */
  chapter?: number;
  toggle(): void;
}

/** Shows the map of each chapter from the first to `last`. `dataUrl` is that of the last one's. */
export function usePlayback(scene: MapScene | undefined, dataUrl: string, last: number): Playback {
  // Tied to the URL, so that a change of place or filter stops it.
  const [playing, setPlaying] = useState<{ dataUrl: string; chapter: number }>();
  if (playing && playing.dataUrl !== dataUrl) setPlaying(undefined);
  const isPlaying = playing?.dataUrl === dataUrl;

  useEffect(() => {
    if (!scene || !isPlaying) return;
    let hasStopped = false;
    const steps = Math.min(last, TIMING.mostSteps);
    const stepMs = Math.max(TIMING.leastStepMs, Math.min(TIMING.mostStepMs, TIMING.wholeMs / steps));
    const chapterAt = (step: number): number => 1 + Math.round(((last - 1) * step) / (steps - 1));
    const fetchStep = (step: number): Promise<MapPicture> => {
      const url = new URL(dataUrl, location.href);
      url.searchParams.set('upto', `${chapterAt(step)}`);
      return fetchJson(url.href);
    };
    const play = async (): Promise<void> => {
      for (let step = 0, wait = 0; step < steps && !hasStopped; step++, wait = stepMs) {
        const [map] = await Promise.all([fetchStep(step), new Promise((resolve) => setTimeout(resolve, wait))]);
        if (hasStopped) return;
        scene.preview(map, step === 0 ? 0 : stepMs);
        setPlaying({ dataUrl, chapter: chapterAt(step) });
      }
      await new Promise((resolve) => setTimeout(resolve, stepMs));
    };
    const stop = (): unknown => hasStopped || setPlaying(undefined);
    play().then(stop, stop);
    return () => {
      hasStopped = true;
      scene.preview(undefined, stepMs);
    };
  }, [scene, isPlaying, dataUrl, last]);

  return {
    chapter: isPlaying ? playing.chapter : undefined,
    toggle: () => setPlaying(isPlaying ? undefined : { dataUrl, chapter: 1 }),
  };
}
