import { useEffect, useEffectEvent, useMemo, type ReactNode } from 'react';
import type { Question } from '@/lib/edit/question';
import { answer, openQuestions, setQuestions } from '@/lib/edit/review';
import type { EditorMessages } from '../messages/en';
import { marked } from '../parts/marked';
import { useWords } from '../words';
import { useActions, useDraft } from './store';

const KEYS = { yes: 'Y', no: 'N', later: 'S' } as const;
const REPLIES = Object.keys(KEYS) as (keyof typeof KEYS)[];

/** The question in words, and the names to pick out in its sentence. */
function wording(question: Question, { asks }: EditorMessages): [text: string, names: string[]] {
  switch (question.kind) {
    case 'label':
      return [
        asks.label(question.source.name, question.target.name, question.label),
        [question.source.name, question.target.name, question.label],
      ];
    case 'same': {
      const names = [question.character.name, question.other.name] as const;
      return [(question.marriedFrom ? asks.married : asks.same)(...names), [...names]];
    }
    case 'alias':
    case 'newAlias': {
      const names = [question.alias, question.character.name] as const;
      return [('isMarried' in question ? asks.married : asks.same)(...names), [...names]];
    }
    case 'narrator':
      return [asks.narrator(question.character.name), [question.character.name]];
    case 'person':
      return [asks.person(question.character.name), [question.character.name]];
    case 'missing':
      return [asks.missing(question.character.name), [question.character.name]];
  }
}

/** One question at a time about a cast that was drafted from a novel, each answered with one key. */
export function Review(): ReactNode {
  const words = useWords();
  const draft = useDraft();
  const { edit, show } = useActions();
  const open = useMemo(() => openQuestions(draft), [draft]);
  const [current] = open;
  const subject = current?.subject;
  useEffect(() => void (subject !== undefined && show({ selected: subject })), [subject, show]);

  const onKey = useEffectEvent(({ key, target, ctrlKey, metaKey, altKey, repeat }: KeyboardEvent) => {
    const reply = REPLIES.find((each) => KEYS[each] === key.toUpperCase());
    const isTyping = (target as Element).closest('input:not([type=range]), textarea, select, dialog');
    if (reply && current && !isTyping && !ctrlKey && !metaKey && !altKey && !repeat) edit(answer(current.key, reply));
  });
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', (event) => onKey(event), listening);
    return () => listening.abort();
  }, []);

  function finish(): void {
    edit(setQuestions([]));
    show({ panel: 'character' });
  }
  if (!current)
    return (
      <div className="review stack" role="status">
        <h2>{words.reviewDone}</h2>
        <p>{words.reviewDoneHint}</p>
        <button className="button primary" onClick={finish}>
          {words.keepEditing}
        </button>
      </div>
    );
  const { question, key } = current;
  const [text, names] = wording(question, words);
  return (
    <div className="review stack">
      <p className="muted">{words.questionsLeft(open.length)}</p>
      <div className="stack" aria-live="polite">
        <h2 dir="auto">{text}</h2>
        {question.sentence && (
          <figure>
            <blockquote lang={draft.details.language} dir="auto">
              {marked(question.sentence, names)}
            </blockquote>
            <figcaption className="muted">{words.chapter(question.chapter)}</figcaption>
          </figure>
        )}
      </div>
      <div className="replies">
        {REPLIES.map((reply) => (
          <button
            key={reply}
            className="button"
            aria-keyshortcuts={KEYS[reply]}
            onClick={() => edit(answer(key, reply))}
          >
            {words.replies[reply]} <kbd aria-hidden>{KEYS[reply]}</kbd>
          </button>
        ))}
      </div>
      <p className="muted">{words.reviewHint}</p>
      <button className="link" onClick={finish}>
        {words.endReview}
      </button>
    </div>
  );
}
