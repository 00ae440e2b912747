import type { ReactNode } from 'react';
import type { Messages } from '@/lib/site/messages/en';
import styles from './chapter.module.css';

/** A bar for each chapter read; those still ahead stay blank. */
export function MentionStrip({
  mentions,
  chapters,
  messages,
}: {
  mentions: number[];
  chapters: number;
  messages: Messages;
}): ReactNode {
  const last = mentions.findLastIndex((count) => count > 0) + 1;
  if (last === 0) return null;
  const most = Math.max(...mentions);
  const bars = mentions.map((count, index) =>
    count ? `M${index + 0.5} 20v-${Math.ceil(20 * Math.sqrt(count / most))}` : '',
  );
  return (
    <figure className={styles.mentions}>
      <svg viewBox={`0 0 ${chapters} 20`} preserveAspectRatio="none" role="img" aria-label={messages.mentions}>
        <path d={bars.join('')} strokeWidth={0.6} opacity={0.75} />
      </svg>
      <figcaption className="muted">{messages.lastMentioned(last)}</figcaption>
    </figure>
  );
}
