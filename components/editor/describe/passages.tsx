import { useEffect, useRef, type ReactNode } from 'react';
import { namesOf } from '@/lib/edit/draft';
import type { Entry } from '@/lib/edit/pass';
import type { NovelPassage } from '@/lib/novel/evidence/evidence';
import { marked } from '../parts/marked';
import { useWords } from '../words';
import { useDraft } from '../workspace/store';

interface Props {
  title: string;
  entry: Entry;
  chosen?: NovelPassage;
  onChoose: (passage: NovelPassage) => void;
}

/** What the novel says about the field that has the focus. Passages that its reader has not reached are dimmed. */
export function Passages({ title, entry: { subject, from = 1, proposal }, chosen, onChoose }: Props): ReactNode {
  const words = useWords();
  const { characters, details } = useDraft();
  const names = subject.about.flatMap((id) => characters.get(id) ?? []).flatMap(namesOf);
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const [scroller, item] = [list.current, list.current?.querySelector<HTMLElement>('[aria-pressed=true]')];
    // Only the list moves, so that a narrow page stays at the field.
    if (scroller && item) scroller.scrollTop = item.offsetTop - (scroller.clientHeight - item.offsetHeight) / 2;
  }, [chosen?.text]);
  return (
    <section className="pass-passages" aria-label={words.describing.passages}>
      <h3 dir="auto">{title}</h3>
      {proposal?.cited && (
        <p className="muted">
          {words.describing.cites} <q lang={details.language}>{proposal.cited}</q>
        </p>
      )}
      <ol ref={list}>
        {subject.passages.map((passage) => (
          <li key={passage.text + passage.chapter}>
            <button
              aria-pressed={passage.text === chosen?.text}
              data-later={passage.chapter > from ? '' : undefined}
              // The field keeps the focus, to be typed on in.
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => onChoose(passage)}
            >
              <small>{words.chapter(passage.chapter)}</small>
              <span lang={details.language} dir="auto">
                {marked(passage.text, names)}
              </span>
            </button>
          </li>
        ))}
      </ol>
    </section>
  );
}
