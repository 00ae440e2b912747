import { use, useEffect, useEffectEvent, useMemo, type ReactNode } from 'react';
import { Portrait } from '@/components/character/portrait';
import type { Character } from '@/lib/book/book';
import { colorOf } from '@/lib/cast/face';
import { setCharacter } from '@/lib/edit/edits';
import { uploadPictures } from '../api';
import { LooksContext } from '../parts/avatar';
import { Problem, useAction } from '../parts/use-action';
import { useWords } from '../words';
import { drawFace, type Features } from '../workspace/draw-face';
import { toPortrait } from '../workspace/pictures';
import { useActions } from '../workspace/store';

/** Each place keeps its kind of face from one person to the next, so that the keys are soon learnt. */
const KINDS: Features[] = [
  { length: 'short', hair: 'black', skin: 'pale' },
  { length: 'short', hair: 'fair', skin: 'pale' },
  { length: 'short', hair: 'black', skin: 'brown' },
  { length: 'short', hair: 'grey', skin: 'tan', hasBeard: true },
  { length: 'long', hair: 'black', skin: 'pale' },
  { length: 'long', hair: 'fair', skin: 'pale' },
  { length: 'long', hair: 'black', skin: 'brown' },
  { length: 'long', hair: 'grey', skin: 'tan', hasGlasses: true },
];

/** A few drawn faces, each a press of Alt and its number away. */
export function QuickFaces({
  character: { id, group, color },
  turn,
}: {
  character: Character;
  turn: number;
}): ReactNode {
  const words = useWords();
  const { slug, edit } = useActions();
  const { groups } = use(LooksContext);
  const { run, error } = useAction();
  const faces = useMemo(
    () => KINDS.map((features, at) => drawFace(`${id} ${at}`, turn + at * 5, features)),
    [id, turn],
  );
  const choose = (url: string): void =>
    run(async () => edit(setCharacter(id, { portrait: (await uploadPictures(slug, [await toPortrait(url)]))[0] })));

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    // By `code`, since Option and a digit make some other sign on a Mac.
    const face = event.altKey && !event.ctrlKey && faces[Number(/^Digit(\d)$/.exec(event.code)?.[1]) - 1];
    if (!face || document.querySelector('dialog[open]')) return;
    event.preventDefault();
    choose(face);
  });
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', (event) => onKey(event), listening);
    return () => listening.abort();
  }, []);

  return (
    <>
      <div className="quick-faces" role="group" aria-label={words.drawnFaces}>
        {faces.map((portrait, at) => (
          <button
            key={at}
            aria-label={words.face(at + 1)}
            aria-keyshortcuts={`Alt+${at + 1}`}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => choose(portrait)}
          >
            <Portrait
              face={{ id, name: '', monogram: '', color: color ?? colorOf(id, group, groups), portrait }}
              isSubject
            />
            <small aria-hidden>{at + 1}</small>
          </button>
        ))}
      </div>
      <Problem error={error} />
    </>
  );
}
