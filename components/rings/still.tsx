import { memo, type CSSProperties, type ReactNode } from 'react';
import { Portrait } from '@/components/character/portrait';
import { shortNameOf } from '@/lib/cast/face';
import { turned } from '@/lib/layout/rings';
import type { Figure } from '@/lib/layout/figures';
import type { OuterPlace } from '@/lib/layout/places';
import type { Messages } from '@/lib/i18n/messages/en';
import { captionFor, readsAlone, sentenceFor } from '@/lib/i18n/wording';
import type { OuterLine, RingsPicture } from '@/lib/views/rings-picture';
import { StillLines, tenths } from './still-lines';
import styles from './still.module.css';

/** One avatar as one shape of stage places it. */
type Placing = Figure & OuterPlace & { shape: string };

/** What a screen reader says. It starts with the name as drawn, which is what a voice user will call it. */
function accessibleName({ neighbourhood, sitters }: RingsPicture, id: string, messages: Messages): string {
  const { name = '', shortName = name, via = '' } = sitters.get(id) ?? {};
  const [between, relation] = [sitters.get(via), neighbourhood.neighbours.find((each) => each.id === id)?.bonds[0]];
  const tie = between
    ? messages.through(shortNameOf(between))
    : relation &&
      (readsAlone(relation)
        ? captionFor(relation, messages).label
        : sentenceFor(relation, name, neighbourhood.character.name, messages));
  return [name.includes(shortName) ? name : `${shortName} (${name})`, tie].filter(Boolean).join(', ');
}

/** Most names are set alike in every shape, and are then sent once. */
function namePlates(placings: readonly Placing[]): ReactNode {
  const settings = new Map<string, Placing[]>();
  for (const placing of placings) {
    const { text, width } = placing.plate;
    const key = `${text.lines.join('\n')} ${(width / text.fontSize).toFixed(1)}`;
    settings.set(key, [...(settings.get(key) ?? []), placing]);
  }
  return [...settings].map(([key, [first, ...alike]]) => {
    if (!first) return null;
    const { text, width, noteLines } = first.plate;
    const names = text.lines.length - noteLines;
    return (
      <b
        key={key}
        dir="auto"
        data-only={settings.size > 1 ? [first, ...alike].map(({ shape }) => shape).join(' ') : undefined}
        style={{
          width: `${(width / text.fontSize / text.squeeze).toFixed(2)}em`,
          scale: text.squeeze < 1 ? `${text.squeeze.toFixed(2)} 1` : undefined,
        }}
      >
        {text.lines.slice(0, names).join('\n')}
        {noteLines > 0 && <i>{text.lines.slice(names).join('\n')}</i>}
      </b>
    );
  });
}

function placeOf(placings: readonly Placing[]): CSSProperties {
  const style: CSSProperties = {};
  for (const { shape, x, y } of placings) {
    const prefix = placings.length > 1 ? `${shape}-` : '';
    style[`--${prefix}x`] = tenths(x);
    style[`--${prefix}y`] = tenths(y);
  }
  return style;
}

interface Props {
  /** One for each shape from the server; after a selection, that of the shape which CSS picked. */
  pictures: readonly RingsPicture[];
  turn: number;
  hovered?: string;
  outerLine?: OuterLine;
  /** Once the pictures have faded out over the canvas, only the links are needed. */
  isCovered?: boolean;
  hrefOf: (id: string) => string;
  messages: Messages;
}

/** The diagram as plain links, complete at first paint. */
export const Still = memo(function Still({
  pictures,
  turn,
  hovered,
  outerLine,
  isCovered,
  hrefOf,
  messages,
}: Props): ReactNode {
  const [picture] = pictures;
  if (!picture) return null;
  const byShape = pictures.map(({ layout }) =>
    turned(layout, turn).map((figure) => ({ ...figure, shape: layout.shape.name })),
  );

  return (
    <div className={`${styles.still} ${isCovered ? styles.covered : ''}`}>
      {!isCovered &&
        pictures.map(({ layout: { shape }, lines }) => (
          <StillLines key={shape.name} shape={shape} lines={lines} isDimmed={outerLine !== undefined} />
        ))}
      {!isCovered && outerLine && <StillLines shape={outerLine.shape} lines={[outerLine]} />}
      {byShape[0]?.map(({ id, ring }, index) => {
        const sitter = picture.sitters.get(id);
        const placings = byShape.flatMap((figures) => figures[index] ?? []);
        const outOfView = placings.filter(({ presence }) => presence < 0.5).map(({ shape }) => shape);
        return (
          <a
            key={id}
            href={hrefOf(id)}
            className={styles.avatar}
            style={{ ...placeOf(placings), '--tint': ring === 'outer' ? sitter?.tint : undefined }}
            data-ring={ring}
            data-character={id}
            data-via={sitter?.via}
            data-new={sitter?.hasChanged ? '' : undefined}
            data-lit={id === hovered ? '' : undefined}
            data-out={outOfView.join(' ') || undefined}
            aria-label={accessibleName(picture, id, messages)}
            aria-current={ring === 'centre' || undefined}
            draggable={false}
          >
            {sitter && !isCovered && <Portrait face={sitter} isSubject={ring === 'centre'} />}
            {namePlates(placings)}
          </a>
        );
      })}
    </div>
  );
});
