import type { ReactNode } from 'react';
import { FigureLink } from '@/components/views/figure-link';
import type { BookView } from '@/lib/cast/book-view';
import type { TreeLines, TreePicture } from '@/lib/views/tree-picture';
import { characterUrl, familyUrl } from '@/lib/web/urls';
import { messagesFor } from '@/lib/i18n/language';
import styles from './family.module.css';
import { TreeScroller } from './tree-scroller';

function Lines({ bond, knot, descent, union, isByLaw, isClose }: Partial<TreeLines>): ReactNode {
  return (
    <g className={isClose ? styles.close : undefined}>
      {bond && <path d={bond} className={union === 'other' ? styles.dashed : undefined} />}
      {descent && <path d={descent} className={isByLaw ? styles.dashed : undefined} />}
      {knot && union && (
        <circle cx={knot.x} cy={knot.y} r={3.5} className={union === 'other' ? styles.hollow : undefined} />
      )}
    </g>
  );
}

/** Choosing someone draws the tree around them, and choosing the centre opens their rings. */
export function Tree({ book, tree, target }: { book: BookView; tree: TreePicture; target?: '_blank' }): ReactNode {
  const messages = messagesFor(book.language);
  const { centre, opening, width, height, people, lines } = tree;
  const noFamily = (book.shown ?? book.chapters) < book.chapters ? messages.noFamilyYet : messages.noFamily;
  return (
    <TreeScroller className={styles.scroller} label={messages.familyTree}>
      <div className={styles.tree} style={{ '--width': width, '--height': height }} lang={book.language}>
        <svg className={styles.lines} viewBox={`0 0 ${width} ${height}`} aria-hidden>
          {lines.map((each, index) => (
            <Lines key={index} {...each} />
          ))}
        </svg>
        <i style={{ '--x': opening.x, '--y': opening.y, '--lean': opening.lean }} data-opening />
        {people.map(({ figure, role, more, ...face }) => (
          <FigureLink
            key={face.id}
            face={face}
            figure={figure}
            href={(face.id === centre.id ? characterUrl : familyUrl)(book, face.id)}
            target={target}
            title={[face.name, role, more > 0 && messages.moreRelatives(more)].filter(Boolean).join(' · ')}
          >
            {more > 0 && <small className={styles.more}>+{more}</small>}
          </FigureLink>
        ))}
      </div>
      {tree.relatives.length === 0 && <p className={styles.alone}>{noFamily(centre.name)}</p>}
    </TreeScroller>
  );
}

/** Explains the marks that this tree has. */
export function TreeKey({ book, tree: { lines, people } }: { book: BookView; tree: TreePicture }): ReactNode {
  const { treeKey } = messagesFor(book.language);
  const sample = (label: string, marks: Partial<TreeLines>): ReactNode => (
    <li key={label}>
      <svg className={styles.lines} viewBox="0 0 32 10" aria-hidden>
        <Lines isClose {...marks} />
      </svg>
      {label}
    </li>
  );
  const couple = { bond: 'M0 5H32', knot: { x: 16, y: 5 } };
  return (
    <ul className={`muted ${styles.key}`}>
      {(['marriage', 'other'] as const).map(
        (union) => lines.some((each) => each.union === union) && sample(treeKey[union], { ...couple, union }),
      )}
      {lines.some(({ isByLaw }) => isByLaw) && sample(treeKey.byLaw, { descent: couple.bond, isByLaw: true })}
      {people.some(({ more }) => more > 0) && (
        <li>
          <small className={styles.more}>+</small>
          {treeKey.more}
        </li>
      )}
    </ul>
  );
}
