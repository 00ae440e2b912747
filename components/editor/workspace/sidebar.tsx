import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { Cover } from '@/components/library/cover';
import { LONGEST } from '@/lib/book/lengths';
import { mattersIn, type Matter } from '@/lib/edit/attention';
import { lastNameOf, type Draft } from '@/lib/edit/draft';
import { addCharacter, newCharacterId } from '@/lib/edit/edits';
import { degreesIn, findCharacters, goesBy } from '@/lib/edit/find';
import { openQuestions } from '@/lib/edit/review';
import { pictureUrl } from '../api';
import { Avatar } from '../parts/avatar';
import { Tabs, TextInput } from '../parts/fields';
import { Icon } from '../parts/icon';
import { useSettled } from '../parts/use-settled';
import { useWords } from '../words';
import { Attention } from './attention';
import { useActions, useDraft, useWorkspace } from './store';

const ROW_PX = 46;

function CastList({ centre }: { centre?: string }): ReactNode {
  const words = useWords();
  const { edit, select } = useActions();
  const draft = useDraft();
  const { characters, relations } = useSettled(draft);
  const chapter = useWorkspace((state) => state.chapter);
  const [query = '', setQuery] = useState<string>();
  const found = useMemo(() => findCharacters({ characters, relations }, query), [characters, relations, query]);
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- React's compiler is not in use
  const list = useVirtualizer({
    count: found.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_PX,
    overscan: 6,
  });
  const name = query.trim();
  const isNew = name !== '' && !found.slice(0, 1).some((character) => goesBy(character, name));

  function open(id: string): void {
    setQuery('');
    select(id);
  }
  function add(): void {
    const id = newCharacterId(draft, name);
    edit(addCharacter(id, { name, from: chapter }));
    open(id);
  }
  return (
    <>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          const [first] = findCharacters(draft, query);
          if (name && first) open(first.id);
          else if (name) add();
        }}
      >
        <TextInput
          type="search"
          aria-label={words.findOrAdd}
          placeholder={words.findOrAdd}
          maxLength={LONGEST.name}
          value={query}
          onChange={setQuery}
        />
      </form>
      {isNew && (
        <button className="cast-row add" onClick={add}>
          <Icon name="add" />
          <span dir="auto">{words.addNamed(name)}</span>
        </button>
      )}
      <div ref={scroller} className="scroller">
        <ul style={{ height: list.getTotalSize() }} className="cast" aria-label={words.cast}>
          {list.getVirtualItems().map(({ index, start }) => {
            const character = found[index];
            return (
              character && (
                <li
                  key={character.id}
                  style={{ top: start, height: ROW_PX }}
                  aria-setsize={found.length}
                  aria-posinset={index + 1}
                >
                  <button
                    className="cast-row"
                    aria-current={character.id === centre || undefined}
                    data-unmet={chapter !== undefined && (character.from ?? 0) > chapter ? '' : undefined}
                    onClick={() => select(character.id)}
                  >
                    <Avatar character={character} />
                    <span dir="auto">{lastNameOf(character) || character.id}</span>
                    <small title={words.fields.relations}>{degreesIn({ relations }).get(character.id)}</small>
                  </button>
                </li>
              )
            );
          })}
        </ul>
      </div>
    </>
  );
}

/** A large book takes a while to look through, so it is looked through only when the list is open. */
function useMatters(draft: Draft, isOpen: boolean): Matter[] | undefined {
  const [matters, setMatters] = useState<Matter[]>();
  const size = draft.characters.size + draft.relations.size;
  const isWanted = isOpen || size < 20_000;
  useEffect(() => {
    if (!isWanted) return;
    const timer = setTimeout(() => setMatters(mattersIn(draft)), Math.min(1500, size / 10));
    return () => clearTimeout(timer);
  }, [draft, size, isWanted]);
  return isWanted ? matters : undefined;
}

export function Sidebar({ centre }: { centre?: string }): ReactNode {
  const words = useWords();
  const { slug, show } = useActions();
  const draft = useDraft();
  const panel = useWorkspace((state) => state.panel);
  const isOpen = useWorkspace((state) => state.isListOpen);
  const [tab, setTab] = useState<'cast' | 'attention'>('cast');
  const matters = useMatters(draft, tab === 'attention');
  const questions = useMemo(() => openQuestions(draft).length, [draft]);
  const { title, author, language, cover } = draft.details;
  return (
    <nav className="sidebar" aria-label={words.contents} data-open={isOpen ? '' : undefined}>
      <button
        className="book-card"
        aria-current={(panel !== 'character' && panel !== 'review' && panel !== 'pass') || undefined}
        onClick={() => show({ panel: 'details', isListOpen: false })}
      >
        <Cover {...{ title, author, language }} url={cover && pictureUrl(slug, cover)} />
        <span>
          <b>{words.theBook}</b>
          <small>{words.theBookHint}</small>
        </span>
      </button>
      {questions > 0 && (
        <button
          className="button review-button"
          aria-current={panel === 'review' || undefined}
          onClick={() => show({ panel: 'review', isListOpen: false })}
        >
          {words.review} <small>{questions}</small>
        </button>
      )}
      {draft.characters.size > 0 && (
        <button
          className="button"
          aria-current={panel === 'pass' || undefined}
          onClick={() => show({ panel: 'pass', isListOpen: false })}
        >
          <Icon name="pen" />
          {words.describing.title}
        </button>
      )}
      <Tabs
        value={tab}
        onChange={setTab}
        options={[
          [
            'cast',
            <>
              {words.cast} <small>{draft.characters.size}</small>
            </>,
          ],
          [
            'attention',
            <>
              {words.toCheck}{' '}
              <small>{matters?.filter(({ kind }) => kind !== 'undescribed' && kind !== 'untied').length || ''}</small>
            </>,
          ],
        ]}
      />
      {tab === 'cast' ? <CastList centre={centre} /> : <Attention matters={matters} />}
    </nav>
  );
}
