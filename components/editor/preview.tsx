import { use, useEffect, useMemo, useRef, useState, type ReactNode, type SyntheticEvent } from 'react';
import { outerLine, toPictures } from '@/lib/views/rings-picture';
import stage from '@/components/stage/stage.module.css';
import { Still } from '@/components/rings/still';
import { GAUGE, useStageBox } from '@/components/rings/use-stage-box';
import type { Face } from '@/lib/cast/face';
import { neighbourhoodOf, type Neighbourhood } from '@/lib/cast/neighbourhood';
import { snapshotOf } from '@/lib/cast/snapshot';
import { lastNameOf, type Draft } from '@/lib/edit/draft';
import { bookAround, chaptersIn } from '@/lib/edit/preview';
import { overflows } from '@/lib/layout/places';
import { SHAPES } from '@/lib/layout/shapes';
import { messagesFor } from '@/lib/i18n/language';
import { LooksContext } from './parts/avatar';
import { IconButton } from './parts/icon';
import { useSettled } from './parts/use-settled';
import { useWords } from './words';

/** Worked out by the code that serves readers, so that it hides what their page will. */
function useNeighbourhood(draft: Draft, centre: string, chapter: number | undefined): Neighbourhood | undefined {
  const { urlOf } = use(LooksContext);
  const snapshot = useMemo(() => snapshotOf(bookAround(draft, centre)), [draft, centre]);
  const [neighbourhood, setNeighbourhood] = useState<Neighbourhood>();
  useEffect(() => {
    // A draft's pictures are not where readers fetch theirs.
    const drafted = <Sitter extends Face>(face: Sitter): Sitter => ({
      ...face,
      portrait: face.portrait && urlOf(face.portrait.replace(/.*\//, '')),
    });
    let isWanted = true;
    void neighbourhoodOf(snapshot, snapshot.graph.positionOf(centre), chapter).then((found) => {
      if (!isWanted) return;
      setNeighbourhood(
        found && {
          ...found,
          character: drafted(found.character),
          neighbours: found.neighbours.map(drafted),
          distant: found.distant.map(drafted),
        },
      );
    });
    return () => void (isWanted = false);
  }, [snapshot, centre, chapter, urlOf]);
  return neighbourhood;
}

const idAt = ({ target }: SyntheticEvent): string | undefined =>
  (target as Element).closest<HTMLElement>('a[data-character]')?.dataset.character;

interface Props {
  draft: Draft;
  centre: string | undefined;
  /** Undefined for the whole book. */
  chapter: number | undefined;
  onSelect: (id: string) => void;
  onChapter: (chapter: number | undefined) => void;
}

/** The readers' diagram of a draft, with a slider for how far they have read. */
export function Preview({ draft: latest, centre = '', chapter: wanted, onSelect, onChapter }: Props): ReactNode {
  const words = useWords();
  const draft = useSettled(latest);
  const chapters = useMemo(() => chaptersIn(draft), [draft]);
  const chapter = wanted !== undefined && wanted < chapters ? wanted : undefined;
  const neighbourhood = useNeighbourhood(draft, centre, chapter);
  const messages = messagesFor(draft.details.language);
  const element = useRef<HTMLElement>(null);
  const shape = useStageBox(element)?.shape;
  const pictures = useMemo(
    () => (neighbourhood && shape ? toPictures(neighbourhood, [SHAPES[shape]], messages) : []),
    [neighbourhood, shape, messages],
  );
  const [picture] = pictures;
  const [hovered, setHovered] = useState<string>();
  const [turn, setTurn] = useState(0);
  const track = picture?.layout.outer.length ? picture.layout.track : undefined;
  const character = latest.characters.get(centre);
  const isUnmet = character?.from !== undefined && chapter !== undefined && character.from > chapter;
  const title = Array.isArray(draft.details.chapters) && chapter ? draft.details.chapters[chapter - 1] : undefined;

  return (
    <div className="preview">
      <section
        ref={element}
        className={stage.stage}
        data-stage
        data-state="still"
        aria-label={words.preview}
        onClick={(event) => {
          const id = idAt(event);
          if (id === undefined) return;
          event.preventDefault();
          setTurn(0);
          onSelect(id);
        }}
        onPointerMove={(event) => setHovered(idAt(event))}
        onFocus={(event) => setHovered(idAt(event))}
      >
        <div className={stage.earth} data-earth />
        {track && <div className={stage.orbit} style={{ '--rx': track.rx, '--ry': track.ry }} />}
        <div className={stage.glow} style={{ '--gauge': GAUGE }} data-gauge />
        <Still
          pictures={pictures}
          turn={turn}
          hovered={hovered}
          outerLine={picture && hovered ? outerLine(picture, hovered, turn, messages) : undefined}
          hrefOf={(id) => `#${encodeURIComponent(id)}`}
          messages={messages}
        />
        {(isUnmet || !character) && <div className={stage.veiled} aria-hidden />}
        {isUnmet && <p className={stage.alone}>{words.notMetYet(lastNameOf(character), character.from ?? 0)}</p>}
        {!character && <p className={stage.alone}>{words.emptyStage}</p>}
        {picture && overflows(picture.layout.track, picture.layout.outer.length) && (
          <div className="preview-turn">
            <IconButton icon="back" label={words.turnBack} onClick={() => setTurn(turn - 3)} />
            <IconButton icon="on" label={words.turnOn} onClick={() => setTurn(turn + 3)} />
          </div>
        )}
      </section>
      {chapters > 1 && (
        <div className="preview-slider">
          <label>
            <span>{words.readerAt}</span>
            <input
              type="range"
              min={1}
              max={chapters}
              value={chapter ?? chapters}
              aria-valuetext={chapter ? words.chapter(chapter) : words.theEnd}
              onChange={({ target }) => onChapter(target.valueAsNumber < chapters ? target.valueAsNumber : undefined)}
            />
          </label>
          <b title={title}>{chapter ? words.chapter(chapter) : words.theEnd}</b>
        </div>
      )}
    </div>
  );
}
