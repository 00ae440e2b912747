import type { ComponentProps, ReactNode } from 'react';
import type { Face } from '@/lib/cast/face';
import styles from './character.module.css';
import { Portrait } from './portrait';

interface Props extends ComponentProps<'a'> {
  face: Face;
  language: string;
  /** Goes on the name's line; `children` go below it. */
  tags?: ReactNode;
  isLit?: boolean;
}

export function Row({ face, language, tags, isLit, children, ...link }: Props): ReactNode {
  return (
    <a className={styles.row} data-character={face.id} data-lit={isLit ? '' : undefined} {...link}>
      <Portrait face={face} />
      <span lang={language}>
        <bdi>{face.name}</bdi> {tags}
        {children}
      </span>
    </a>
  );
}
