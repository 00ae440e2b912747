import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Character } from '@/lib/book/book';
import { lastNameOf, nameIn } from '@/lib/edit/draft';
import { setCharacter } from '@/lib/edit/edits';
import type { Subject } from '@/lib/edit/evidence';
import { finish, keep, linesOf, sourceOf, tiesOf, type Entry } from '@/lib/edit/pass';
import type { NovelPassage } from '@/lib/novel/evidence/evidence';
import { useWords } from '../words';
import { PortraitButton } from '../workspace/portrait-dialog';
import { useActions, useDraft } from '../workspace/store';
import { EntryField } from './entry-field';
import { Passages } from './passages';
import { QuickFaces } from './quick-faces';

interface Props {
  character: Character;
  person: Subject;
  subjects: Subject[];
  /** A dialog lies over it, and takes the focus until it closes. */
  isCovered: boolean;
  onNext: () => void;
}

/** One person's screen of the author's pass. */
export function Turn({ character, person, subjects, isCovered, onNext }: Props): ReactNode {
  const { describing } = useWords();
  const draft = useDraft();
  const { edit } = useActions();
  const [lines, ties] = [linesOf(draft, person), tiesOf(draft, subjects, person)];
  const entries = [...lines, ...ties];
  // A field is known by its subject, since the lists above it grow as the author writes.
  const keys = entries.map(
    ({ subject }, at) => `${subject.key} ${at - entries.findIndex((each) => each.subject === subject)}`,
  );
  const [focus, setFocus] = useState<{ key?: string; passage?: NovelPassage }>({});
  const active = entries[keys.indexOf(focus.key ?? '')] ?? entries[0];
  const chosen = focus.passage?.chapter === active?.from ? focus.passage : active && sourceOf(active);
  const name = lastNameOf(character) || character.id;
  const form = useRef<HTMLDivElement>(null);
  const fieldAt = (at: number): HTMLElement | undefined =>
    form.current?.querySelectorAll<HTMLElement>('[data-entry]')[at];
  useEffect(() => void (isCovered || fieldAt(0)?.focus({ preventScroll: true })), [isCovered]);

  function choose(passage: NovelPassage): void {
    if (active) edit(active.setChapter(passage.chapter), 'entry');
    setFocus({ ...focus, passage });
  }
  function goOn(): void {
    edit(finish(person, entries));
    onNext();
  }
  function onKey(event: KeyboardEvent, entry: Entry): void {
    const { key, ctrlKey, metaKey, shiftKey, repeat, nativeEvent } = event;
    // An input method has its own use for these keys. Safari tells of it by the code alone.
    if (nativeEvent.isComposing || nativeEvent.keyCode === 229 || shiftKey) return;
    if (key === 'ArrowUp' || key === 'ArrowDown') {
      const { passages } = entry.subject;
      const next = passages[passages.findIndex(({ text }) => text === chosen?.text) + (key === 'ArrowUp' ? -1 : 1)];
      if (next) choose(next);
    } else if (key !== 'Enter') return;
    else if (!repeat) {
      const following = entries.findIndex((each, at) => at > entries.indexOf(entry) && (each.partner ?? each.text));
      if (ctrlKey || metaKey || following < 0) goOn();
      else {
        if (entry.proposal?.by) edit(keep(entry));
        fieldAt(following)?.focus();
      }
    }
    event.preventDefault();
  }
  const fieldOf = (entry: Entry): ReactNode => {
    const key = keys[entries.indexOf(entry)] ?? '';
    return (
      <EntryField
        key={key}
        {...{ entry, name }}
        isFirst={key.endsWith(' 0')}
        onFocus={() => key !== focus.key && setFocus({ key })}
        onKeyDown={(event) => onKey(event, entry)}
      />
    );
  };

  return (
    <div className="pass-turn">
      <div ref={form} className="pass-form">
        <div className="character-head">
          <PortraitButton
            character={character}
            portrait={character.portrait}
            onChange={(portrait) => edit(setCharacter(character.id, { portrait }))}
          />
          <h2 dir="auto">{name}</h2>
        </div>
        <QuickFaces character={character} turn={person.order} />
        <h3>{describing.whoIs(name)}</h3>
        <ul>{lines.map(fieldOf)}</ul>
        {ties.length > 0 && (
          <>
            <h3>{describing.whatAreThey(name)}</h3>
            <ul>{ties.map(fieldOf)}</ul>
          </>
        )}
      </div>
      {active && (
        <Passages
          title={active.partner === undefined ? name : describing.together(nameIn(draft)(active.partner), name)}
          entry={active}
          chosen={chosen}
          onChoose={choose}
        />
      )}
      <div className="pass-foot">
        <p className="muted">
          {describing.keys.map(([key, does]) => (
            <span key={key}>
              <kbd>{key}</kbd> {does}
            </span>
          ))}
        </p>
        <button className="button primary" onMouseDown={(event) => event.preventDefault()} onClick={goOn}>
          {describing.keepAndGoOn}
        </button>
      </div>
    </div>
  );
}
