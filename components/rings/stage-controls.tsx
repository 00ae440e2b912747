import type { ReactNode } from 'react';
import { Icon } from '@/components/site/icon';
import { overflows } from '@/lib/layout/places';
import type { Messages } from '@/lib/i18n/messages/en';
import type { RingsPicture } from '@/lib/views/rings-picture';
import { useSelectionStore } from './selection';
import { turnBy } from './selection-store';
import styles from '@/components/stage/stage.module.css';

interface Props {
  pictures: readonly RingsPicture[];
  /** Where the whole list of relationships is. */
  list: { href: string; target?: string };
  isMoving: boolean;
  onToggleMotion: () => void;
  messages: Messages;
}

export function StageControls({ pictures, list, isMoving, onToggleMotion, messages }: Props): ReactNode {
  const store = useSelectionStore();
  const { neighbours = [], total = 0 } = pictures[0]?.neighbourhood ?? {};
  const turning = pictures.filter(({ layout }) => overflows(layout.track, layout.outer.length));
  const turnsIn = turning.map(({ layout }) => layout.shape.name).join(' ');
  const turnButton = (places: number, label: string): ReactNode =>
    turnsIn && (
      <button
        className={`pill needs-script ${places < 0 ? styles.back : styles.on}`}
        data-only={turnsIn}
        aria-label={label}
        onClick={() => turnBy(store, places)}
      >
        <Icon name={places < 0 ? 'turnBack' : 'turnOn'} />
      </button>
    );

  return (
    <div className={`shown-whole ${styles.controls}`} data-controls>
      {total > neighbours.length && (
        <a className={`pill ${styles.more}`} {...list}>
          {messages.more(total - neighbours.length)}
        </a>
      )}
      {turnButton(-1, messages.turnBack)}
      {turnButton(1, messages.turnOn)}
      <button className={`pill needs-script ${styles.motion}`} onClick={onToggleMotion}>
        <Icon name={isMoving ? 'pause' : 'play'} />
        <span>{isMoving ? messages.pause : messages.play}</span>
      </button>
    </div>
  );
}
