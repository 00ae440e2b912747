import type { ReactNode } from 'react';
import { PlacePrompt } from '@/components/place/place-prompt';
import { EntryList } from '@/components/character/entry-list';
import { LaterCast } from '@/components/character/later';
import explorer from '@/components/stage/explorer.module.css';
import { ShareView } from '@/components/share/share';
import { Breadcrumbs } from '@/components/site/breadcrumbs';
import { Toolbar } from '@/components/site/toolbar';
import { ViewSwitch } from '@/components/views/view-switch';
import type { BookView } from '@/lib/cast/book-view';
import type { CastEntry } from '@/lib/cast/cast-list';
import type { MapPicture } from '@/lib/views/map-picture';
import { castUrl, mapEmbedUrl, mapPictureUrl, mapUrl } from '@/lib/web/urls';
import { messagesFor } from '@/lib/i18n/language';
import { CastMap, MapGroups } from './map';
import styles from './map.module.css';

interface Props {
  book: BookView;
  map: MapPicture;
  selected?: string;
  protagonist?: string;
  principals: CastEntry[];
  laterCast: CastEntry[];
  origin: string;
}

/** The map and its panel, in the frame that the rings have. */
export function MapPage({ book, map, selected, protagonist, principals, laterCast, origin }: Props): ReactNode {
  const messages = messagesFor(book.language);
  const { kind, castSize, shown, chapters } = book;
  const keep = { character: selected, kind };
  const title = messages.mapTitle(book.title);
  const count = ((shown ?? chapters) < chapters ? messages.charactersSoFar : messages.characterCount)(castSize);
  return (
    <main className={`${explorer.explorer} ${styles.page}`}>
      <a className={`pill ${explorer.skip}`} href="#panel">
        {messages.skipDiagram}
      </a>
      <PlacePrompt book={book} keep={keep} />
      <div className={explorer.stage}>
        <Toolbar book={book} keep={keep} />
        <CastMap book={book} map={map} selected={selected} />
      </div>
      <div id="panel" className={explorer.panel}>
        <div>
          <article>
            <h1>{messages.map}</h1>
            <p className={styles.count}>
              {map.more > 0
                ? messages.mapShows(map.people.length, map.more)
                : castSize > 0
                  ? count
                  : messages.nobodyYet}
            </p>
            <ViewSwitch book={book} current="map" selected={selected} protagonist={protagonist} />
            <div className="actions">
              <ShareView
                book={book}
                origin={origin}
                title={title}
                page={mapUrl}
                diagram={{
                  title,
                  embed: (reading) => mapEmbedUrl({ ...reading, kind }),
                  picture: (reading) => mapPictureUrl({ ...reading, kind }),
                }}
              />
              <a className="pill" href={mapPictureUrl({ ...book, upto: shown })} download>
                {messages.saveImage}
              </a>
              <a className="pill" href={castUrl(book)}>
                {messages.wholeCast}
              </a>
            </div>
            <p className={`muted needs-script ${styles.hint}`}>{messages.mapHint}</p>
            {castSize > 0 && <h2>{map.groups.length > 0 ? messages.groups : messages.principals}</h2>}
            {map.groups.length > 0 ? (
              <MapGroups book={book} map={map} />
            ) : (
              <EntryList book={book} entries={principals} />
            )}
            <LaterCast book={book} entries={laterCast} />
          </article>
          <Breadcrumbs book={book} here={{ name: messages.map, path: mapUrl(book) }} origin={origin} />
        </div>
      </div>
    </main>
  );
}
