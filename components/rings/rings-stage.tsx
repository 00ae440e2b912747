import { useCallback, useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { preload } from 'react-dom';
import type { RingsScene } from '@/components/scene/island';
import type { Kind } from '@/lib/book/book';
import { SHAPES } from '@/lib/layout/shapes';
import { messagesFor } from '@/lib/i18n/language';
import { assetUrl, characterUrl, earthUrl, embedUrl } from '@/lib/web/urls';
import { savesData, useBrowserFact, useMediaQuery } from '@/components/site/browser';
import { Legend } from '@/components/stage/legend';
import { outerLine, toPictures } from '@/lib/views/rings-picture';
import { useSelection, useSelectionStore } from './selection';
import { StageControls } from './stage-controls';
import styles from '@/components/stage/stage.module.css';
import { Still } from './still';
import { useIsCovered } from './use-is-covered';
import { useIdlePrefetch, useNeighbourhood } from './use-neighbourhood';
import { importIsland, useScene } from '@/components/stage/use-scene';
import { useRingInput } from './use-ring-input';
import { GAUGE, useStageBox } from './use-stage-box';

interface Props {
  isEmbedded?: boolean;
  /** Without it, the legend only explains the colours. */
  onFilter?: (kind: Kind | undefined) => void;
}

/** The sky, the still and, once it has loaded, the canvas between the two. */
export function RingsStage({ isEmbedded = false, onFilter }: Props): ReactNode {
  // The largest thing in the first paint, which would otherwise queue behind every portrait.
  preload(assetUrl('clouds.webp'), { as: 'image', fetchPriority: 'high' });
  // Asked for later, it would take a connection from the scripts.
  preload(earthUrl(), { as: 'image' });
  const element = useRef<HTMLElement>(null);
  const store = useSelectionStore();
  const book = useSelection((selection) => selection.book);
  const hovered = useSelection((selection) => selection.hovered);
  const turn = useSelection((selection) => selection.turn);
  const messages = messagesFor(book.language);
  const neighbourhood = useNeighbourhood();

  const box = useStageBox(element);
  const shape = box?.shape;
  // A stranger has not just read the chapter on show, so nothing in it is news.
  const marksChanges = !book.isPlain;
  // The server's still holds every shape. Taking the others out costs a render, so they stay until it is covered.
  const [served] = useState(neighbourhood);
  const only = neighbourhood === served ? undefined : shape;
  const pictures = useMemo(
    () =>
      neighbourhood
        ? toPictures(neighbourhood, only ? [SHAPES[only]] : Object.values(SHAPES), messages, marksChanges)
        : [],
    [neighbourhood, only, messages, marksChanges],
  );
  const picture = pictures.find(({ layout }) => layout.shape.name === shape);
  const pointedLine = useMemo(
    () => (picture && hovered ? outerLine(picture, hovered, turn, messages) : undefined),
    [picture, hovered, turn, messages],
  );

  // The reader's own choice of motion outranks what the system asks for.
  const [choice, setChoice] = useState<boolean>();
  const prefersStillness = useMediaQuery('(prefers-reduced-motion: reduce)');
  const isFrugal = useBrowserFact(savesData, false);
  const isMoving = choice ?? !(prefersStillness || isFrugal);
  const { scene, state, isAwaited } = useScene<RingsScene>(element, choice !== undefined, async () => {
    const island = await importIsland();
    return (surface, stage, hooks) => new island.RingsScene(surface, stage, store, hooks);
  });
  useLayoutEffect(
    () => box && scene?.show({ box, picture, pointedLine, isMoving }),
    [scene, box, picture, pointedLine, isMoving],
  );
  const isCovered = useIsCovered(state !== 'still');
  useRingInput(element, picture?.layout, box);
  const covered = useMemo(() => (isCovered && picture ? [picture] : undefined), [isCovered, picture]);
  // Not before the canvas, whose pictures would queue behind these requests.
  useIdlePrefetch(isEmbedded || isAwaited ? undefined : neighbourhood);

  const hrefOf = useCallback((id: string) => (isEmbedded ? embedUrl : characterUrl)(book, id), [isEmbedded, book]);
  const pageUrl = neighbourhood ? characterUrl(book, neighbourhood.character.id) : '';
  const track = picture?.layout.outer.length ? picture.layout.track : undefined;
  return (
    <section ref={element} className={styles.stage} data-stage data-state={state} aria-label={messages.diagram}>
      <div className={styles.earth} data-earth />
      {/* Inserting it would have the browser restyle the whole stage. */}
      <div className={styles.orbit} style={{ '--rx': track?.rx, '--ry': track?.ry }} hidden={!track} />
      <div className={styles.glow} style={{ '--gauge': GAUGE }} data-gauge />
      <div data-canvas />
      <Still
        pictures={covered ?? pictures}
        turn={turn}
        hovered={hovered}
        outerLine={pointedLine}
        isCovered={isCovered}
        hrefOf={hrefOf}
        messages={messages}
      />
      {!neighbourhood && <div className={styles.veiled} aria-hidden />}
      {neighbourhood?.total === 0 && (
        <p className={styles.alone}>{book.kind ? messages.noneOfKind : messages.noRelations}</p>
      )}
      <Legend
        book={book}
        kinds={neighbourhood?.kinds}
        hasSparkle={[...(pictures[0]?.sitters.values() ?? [])].some(({ hasChanged }) => hasChanged)}
        onFilter={onFilter}
        messages={messages}
      />
      <StageControls
        pictures={pictures}
        list={isEmbedded ? { href: `${pageUrl}#relationships`, target: '_blank' } : { href: '#relationships' }}
        isMoving={isMoving}
        onToggleMotion={() => setChoice(!isMoving)}
        messages={messages}
      />
      <p className="visually-hidden" role="status">
        {neighbourhood && messages.selected(neighbourhood.character.name, neighbourhood.total)}
      </p>
    </section>
  );
}
