'use client';

import { useRouter } from 'next/navigation';
import { useEffect, useRef, type ReactNode } from 'react';
import { urlWith } from '@/components/place/place';
import { Legend } from '@/components/stage/legend';
import stageStyles from '@/components/stage/stage.module.css';
import { fetchJson } from '@/components/site/fetch-json';
import type { BookView } from '@/lib/cast/book-view';
import { routerPath } from '@/lib/web/base-path';
import { messagesFor } from '@/lib/i18n/language';
import type { MapPicture } from '@/lib/views/map-picture';
import type { Messages } from '@/lib/i18n/messages/en';
import { characterUrl } from '@/lib/web/urls';
import styles from './map.module.css';
import { MapStill } from './map-still';
import { useMapScene } from './use-map-scene';
import { usePlayback } from './use-playback';

const ZOOM_STEP = 1.6;
const ICONS = {
  zoomIn: 'M3 8h10M8 3v10',
  zoomOut: 'M3 8h10',
  fit: 'M2.5 6V2.5H6m4 0h3.5V6m0 4v3.5H10m-4 0H2.5V10',
  play: 'M5 3v10l8-5z',
  stop: 'M4 4h8v8H4z',
};

const icon = (name: keyof typeof ICONS): ReactNode => (
  <svg viewBox="0 0 16 16" aria-hidden>
    <path d={ICONS[name]} />
  </svg>
);

interface Props {
  book: BookView;
  map: MapPicture;
  /** Where the same map is to be had as JSON. It is fetched if `isAbridged`, that is, if `map` lacks some ties. */
  dataUrl: string;
  isAbridged: boolean;
  selected?: string;
  isEmbedded?: boolean;
  label: string;
  words: Messages['mapControls'];
}

/** The map's still, its controls and, once it has loaded, its canvas. */
export function MapStage({ book, map, dataUrl, isAbridged, selected, isEmbedded, label, words }: Props): ReactNode {
  const element = useRef<HTMLElement>(null);
  const router = useRouter();
  const messages = messagesFor(book.language);
  const { scene, state } = useMapScene(element, (id, chosenOn) => {
    // A frame's history entries would land in its host's Back button.
    if (isEmbedded) open(characterUrl(book, id), '_blank', 'noopener');
    else chosenOn.glide(id, () => router.push(routerPath(characterUrl(book, id))));
  });
  const last = book.shown ?? book.chapters;
  const playback = usePlayback(scene, dataUrl, last);

  useEffect(() => {
    if (!scene) return;
    let isCurrent = true;
    scene.show(map, selected);
    const complete = (whole: MapPicture): unknown => isCurrent && scene.show(whole, selected);
    // Failing that, the strongest ties still light.
    if (isAbridged) fetchJson<MapPicture>(dataUrl, 'low').then(complete, () => undefined);
    return () => void (isCurrent = false);
  }, [scene, map, selected, dataUrl, isAbridged]);

  const control = (name: 'zoomIn' | 'zoomOut' | 'fit', act: () => void): ReactNode => (
    <button type="button" className="pill" aria-label={words[name]} title={words[name]} onClick={act}>
      {icon(name)}
    </button>
  );
  const isPlaying = playback.chapter !== undefined;
  return (
    <section
      ref={element}
      className={`${stageStyles.stage} ${styles.stage}`}
      data-stage
      data-state={state}
      data-playing={isPlaying || undefined}
      aria-label={label}
      tabIndex={0}
    >
      <div data-canvas />
      {state !== 'still' && (
        <div className={styles.controls}>
          {last > 1 && (
            <button type="button" className={`pill ${styles.play}`} title={words.playHint} onClick={playback.toggle}>
              {icon(isPlaying ? 'stop' : 'play')}
              {isPlaying ? words.stop : words.play}
            </button>
          )}
          {control('zoomIn', () => scene?.move({ factor: ZOOM_STEP }, true))}
          {control('zoomOut', () => scene?.move({ factor: 1 / ZOOM_STEP }, true))}
          {control('fit', () => scene?.fit())}
        </div>
      )}
      <Legend
        book={book}
        kinds={map.kinds}
        keep={{ character: selected }}
        onFilter={(kind) => router.replace(routerPath(urlWith('kind', kind)), { scroll: false })}
        messages={messages}
      />
      <MapStill book={book} map={map} selected={selected} target={isEmbedded ? '_blank' : undefined} />
      {isPlaying && (
        <p className={styles.chapter} style={{ '--done': (playback.chapter ?? 0) / last }}>
          {words.chapter.replace('#', `${playback.chapter}`)}
        </p>
      )}
      {!isPlaying && map.more > 0 && <p className={`muted ${styles.more}`}>+ {messages.more(map.more)}</p>}
    </section>
  );
}
