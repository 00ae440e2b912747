import type { ReactNode } from 'react';
import { smallPortrait, type Face } from '@/lib/cast/face';
import { monogramBackdrop } from '@/lib/views/theme';
import styles from './character.module.css';

interface Props {
  face: Face;
  /** Dozens of portraits share a page, so all but its subject's are small, and give way to its fonts and scripts. */
  isSubject?: boolean;
}

/** Fills the `--size` of its parent. */
export function Portrait({ face: { portrait, color, monogram }, isSubject }: Props): ReactNode {
  return (
    <span
      className={styles.portrait}
      style={{ '--fill': portrait ? color : `linear-gradient(${monogramBackdrop(color).join()})` }}
      data-monogram={portrait ? undefined : monogram}
      aria-hidden
    >
      {portrait && (
        <img
          src={isSubject ? portrait : smallPortrait(portrait)}
          alt=""
          loading={isSubject ? undefined : 'lazy'}
          fetchPriority={isSubject ? 'high' : 'low'}
          draggable={false}
          data-monogram={monogram}
        />
      )}
    </span>
  );
}
