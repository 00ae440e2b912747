import { memo, type ReactNode } from 'react';
import { smallPortrait } from '@/lib/cast/face';
import { MAP_INSETS } from '@/lib/layout/map-camera';
import { MAP_SCALE, MAP_TYPE } from '@/lib/layout/map-names';
import type { MapPicture } from '@/lib/views/map-picture';
import { DIMMED, HAZE, LIT, mapPaths, SMALLEST_FACE, tiesOf, tintOf } from '@/lib/views/map-style';
import { monogramBackdrop } from '@/lib/views/theme';
import { characterUrl, type Reading } from '@/lib/web/urls';
import styles from './map.module.css';

/** The numbers from which CSS works out what `fitCamera` does, so that the canvas takes over without a jump. */
const MEASURES = {
  '--above': `${MAP_INSETS.top}px`,
  '--below': `${MAP_INSETS.bottom}px`,
  '--side': MAP_INSETS.sideShare,
  '--largest': `${MAP_SCALE.fitted}px`,
  '--name': `${MAP_TYPE.name}px`,
  '--plate-height': MAP_TYPE.plate / MAP_TYPE.name,
  '--lift': `${MAP_TYPE.lift}px`,
  '--title': `${MAP_TYPE.group}px`,
  '--smallest': `${SMALLEST_FACE}px`,
  '--dimmed': DIMMED,
  '--haze': HAZE.opacity,
};

interface Props {
  book: Reading & { language: string };
  map: MapPicture;
  selected?: string;
  target?: '_blank';
}

/** The whole map as the server sends it. Under the canvas its links stay, unseen, for the keyboard and screen readers. */
export const MapStill = memo(function MapStill({ book, map, selected, target }: Props): ReactNode {
  const { bounds, people, groups } = map;
  const { left, top, width, height } = bounds;
  const [midX, midY] = [left + width / 2, top + height / 2];
  const own = tiesOf(
    map,
    people.findIndex(({ id }) => id === selected),
  );
  const lines = [...mapPaths(map), ...mapPaths(map, own).map((line) => ({ ...line, opacity: LIT }))];
  const colors = [...new Set(people.map(({ color }) => color))];
  return (
    <div
      className={styles.still}
      style={{ ...MEASURES, '--across': width, '--down': height }}
      lang={book.language}
      data-still
    >
      <div className={styles.plane}>
        {groups.map(({ x, y, radius, color }, index) => (
          <i key={index} style={{ '--x': x - midX, '--y': y - midY, '--r': radius * HAZE.reach, color }} />
        ))}
        <svg viewBox={`${left} ${top} ${width} ${height}`} aria-hidden>
          {lines.map(({ path, color, width, opacity }, index) => (
            <path key={index} d={path} stroke={color} strokeWidth={width} strokeOpacity={opacity} />
          ))}
        </svg>
        {people.map(({ id, name, label, monogram, portrait, color, x, y, radius, labelWidth, namedFrom, isDim }) => (
          <a
            key={id}
            href={characterUrl(book, id)}
            target={target}
            draggable={false}
            aria-label={name === label ? undefined : name}
            aria-current={id === selected || undefined}
            data-character={id}
            data-monogram={portrait ? undefined : monogram}
            data-color={colors.indexOf(color)}
            data-dim={isDim}
            style={{
              '--x': x - midX,
              '--y': y - midY,
              '--r': radius,
              '--w': labelWidth,
              '--n': namedFrom,
              '--face': portrait && `url(${smallPortrait(portrait)})`,
            }}
          >
            <b>{label}</b>
          </a>
        ))}
        {groups.map(({ x, titleY, lines, color, labelWidth, namedFrom }, index) => (
          <p
            key={index}
            style={{ '--x': x - midX, '--y': titleY - midY, '--w': labelWidth, '--n': namedFrom, color: tintOf(color) }}
            aria-hidden
          >
            {lines.join('\n')}
          </p>
        ))}
      </div>
      {/* Once for each colour, not for each of 500 people. */}
      <style>
        {colors
          .map(
            (color, index) =>
              `[data-color='${index}']{--tint:${color};--fill:linear-gradient(${monogramBackdrop(color)})}`,
          )
          .join('')}
      </style>
    </div>
  );
});
