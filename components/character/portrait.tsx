import type { ReactNode } from 'react';
import type { Face } from '@/lib/cast/face';
import { monogramBackdrop } from '@/lib/site/theme';
import styles from './character.module.css';

/** Fills the `--size` of its parent. Dozens of portraits share a page, so they give way to its fonts and scripts. */
export function Portrait({ face: { portrait, color, monogram } }: { face: Face }): ReactNode {
  return (
    <span
      className={styles.portrait}
      style={{ '--fill': portrait ? color : `linear-gradient(${monogramBackdrop(color).join()})` }}
      data-monogram={portrait ? undefined : monogram}
      aria-hidden
    >
      {portrait && (
        <img src={portrait} alt="" loading="lazy" fetchPriority="low" draggable={false} data-monogram={monogram} />
      )}
    </span>
  );
}
