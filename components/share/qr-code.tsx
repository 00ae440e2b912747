import type { ReactNode } from 'react';
import { encode } from 'uqr';
import styles from './share-dialog.module.css';

/** The bytes that the largest code holds at the lowest error correction. */
const CAPACITY = 2953;
/** The blank modules that scanners need on every side. */
const QUIET_ZONE = 4;

export function QrCode({ text, caption }: { text: string; caption: string }): ReactNode {
  if (text.length > CAPACITY) return null;
  const { size, data } = encode(text, { boostEcc: true, border: QUIET_ZONE });
  const modules = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <figure className={styles.code}>
      <svg viewBox={`0 0 ${size} ${size}`} shapeRendering="crispEdges" aria-hidden>
        <path d={modules.join('')} />
      </svg>
      <figcaption>{caption}</figcaption>
    </figure>
  );
}
