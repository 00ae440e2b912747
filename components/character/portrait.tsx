import type { ReactNode } from 'react';
import type { Face } from '@/lib/cast/face';
import { monogramBackdrop } from '@/lib/site/theme';
import styles from './character.module.css';

/** Fills the `--size` of its parent. A background, unlike an `img`, leaves no broken icon if it fails to load. */
export function Portrait({ face: { portrait, color, monogram } }: { face: Face }): ReactNode {
  const fill = portrait
    ? `url(${portrait}),linear-gradient(${color},${color})`
    : `linear-gradient(${monogramBackdrop(color).join()})`;
  return (
    <span
      className={styles.portrait}
      style={{ '--fill': fill }}
      data-monogram={portrait ? undefined : monogram}
      aria-hidden
    />
  );
}
