import type { ReactNode } from 'react';
import { preload } from 'react-dom';
import { Portrait } from '@/components/character/portrait';
import type { BookView } from '@/lib/cast/book-view';
import type { MapPicture } from '@/lib/views/map-picture';
import { MOST_LINES } from '@/lib/views/map-style';
import { assetUrl, characterUrl, mapDataUrl } from '@/lib/web/urls';
import { messagesFor } from '@/lib/i18n/language';
import styles from './map.module.css';
import { MapStage } from './map-stage';

/** Of the groups in the panel, and of the faces in each. */
const MOST = { groups: 40, faces: 7 };

interface Props {
  book: BookView;
  map: MapPicture;
  selected?: string;
  isEmbedded?: boolean;
}

/** Sends only the ties that the still draws. The canvas fetches the rest. */
export function CastMap({ book, map, selected, isEmbedded }: Props): ReactNode {
  preload(assetUrl('clouds.webp'), { as: 'image', fetchPriority: 'high' });
  const messages = messagesFor(book.language);
  const own = map.people.findIndex(({ id }) => id === selected);
  const ties = map.ties.filter(([one, other], index) => index < MOST_LINES || one === own || other === own);
  return (
    <div className={isEmbedded ? styles.embed : styles.frame}>
      <MapStage
        book={book}
        map={{ ...map, ties }}
        dataUrl={mapDataUrl({ ...book, upto: book.shown }, selected)}
        isAbridged={ties.length < map.ties.length}
        selected={selected}
        isEmbedded={isEmbedded}
        label={messages.map}
        words={messages.mapControls}
      />
    </div>
  );
}

/** Each group with its best connected people, since on a small screen not every group's name has room on the map. */
export function MapGroups({ book, map: { groups, people } }: Props): ReactNode {
  const messages = messagesFor(book.language);
  return (
    <ul className={styles.groups} lang={book.language}>
      {groups.slice(0, MOST.groups).map(({ name, color }, index) => {
        const members = people.filter(({ group }) => group === index);
        return (
          <li key={index} className="tinted" style={{ '--tint': color }}>
            <bdi>{name}</bdi> <span className="muted">{messages.characterCount(members.length)}</span>
            <div>
              {members.slice(0, MOST.faces).map((face) => (
                <a key={face.id} href={characterUrl(book, face.id)} aria-label={face.name} title={face.name}>
                  <Portrait face={face} />
                </a>
              ))}
            </div>
          </li>
        );
      })}
    </ul>
  );
}
