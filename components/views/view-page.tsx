import type { ReactNode } from 'react';
import type { Kept } from '@/components/search/search-form';
import { BookBar } from '@/components/site/book-bar';
import { Breadcrumbs } from '@/components/site/breadcrumbs';
import type { BookView } from '@/lib/cast/book-view';
import type { Crumb } from '@/lib/web/structured-data';
import styles from './views.module.css';

interface Props {
  book: BookView;
  /** Its name is the heading. */
  here: Crumb;
  origin: string;
  keep?: Kept;
  subheading?: ReactNode;
  viewSwitch: ReactNode;
  /** It has the page's whole width, between the heading and the Earth. */
  sky?: ReactNode;
  children?: ReactNode;
}

/** A page whose picture is too wide to stand beside a panel. */
export function ViewPage({ book, here, origin, keep, subheading, viewSwitch, sky, children }: Props): ReactNode {
  return (
    <main>
      <div className={styles.sky}>
        <div className={`sheet ${styles.top}`}>
          <BookBar book={book} keep={keep} />
          <div className={styles.heading}>
            <div>
              <Breadcrumbs book={book} here={here} origin={origin} />
              <h1 dir="auto">{here.name}</h1>
              {subheading}
            </div>
            {viewSwitch}
          </div>
        </div>
        {sky}
      </div>
      <div className={styles.below}>{children}</div>
    </main>
  );
}

/** The top of an embed: what it shows, and the way to the site. */
export function EmbedHeader({ title, href, label }: { title: string; href: string; label: string }): ReactNode {
  return (
    <header className={styles.embedHeader}>
      <h1 dir="auto">{title}</h1>
      <a className="pill" href={href} target="_blank">
        {label}
      </a>
    </header>
  );
}
