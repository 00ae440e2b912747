import { useCallback, useMemo, useRef, useState, type ReactNode } from 'react';
import { FORMS, KINDS, type Relation } from '@/lib/book/book';
import { LONGEST } from '@/lib/book/lengths';
import { describeRelation } from '@/lib/edit/compare';
import { nameIn, type Draft } from '@/lib/edit/draft';
import { addCharacter, addOrLabel, newCharacterId } from '@/lib/edit/edits';
import { closeness, findCharacters, goesBy } from '@/lib/edit/find';
import { labelsFor, suggestFor } from '@/lib/edit/suggest';
import { fold } from '@/lib/search/fold';
import { characterChoices } from '../parts/character-picker';
import { Combobox, type Choice } from '../parts/combobox';
import { ChapterTag, Select, TextInput } from '../parts/fields';
import { Icon, IconButton } from '../parts/icon';
import { useWords } from '../words';
import { newKey, useActions, useDraft, useWorkspace } from './store';

/** A name as typed, with the character's id once one has been chosen. */
type End = Pick<Choice, 'text' | 'id'>;
type Extras = Pick<Relation, 'inverse' | 'kind' | 'form' | 'from'>;

/** The words between the parts, in the book's language, since they are the ones that its readers will get. */
export const jointsFor = (language: string): [is: string, of: string] =>
  /^zh\b/i.test(language) ? ['是', '的'] : ['is', '’s'];

function idOf(draft: Draft, { id, text }: End): string | undefined {
  if (id !== undefined || !text.trim()) return draft.characters.get(id ?? '')?.id;
  return findCharacters(draft, text)
    .slice(0, 1)
    .find((character) => goesBy(character, text))?.id;
}

/** "[Abel] is [Nell]'s [father]", from the keyboard alone. A name that is not in the cast makes a new character. */
export function SentenceBar({ centre }: { centre?: string }): ReactNode {
  const words = useWords();
  const draft = useDraft();
  const { edit, show } = useActions();
  const chapter = useWorkspace((state) => state.chapter);
  const [source, setSource] = useState<End>({ text: '' });
  /** Until it is touched, the second name is that of whoever is in the centre. */
  const [ownTarget, setTarget] = useState<End>();
  const [label, setLabel] = useState('');
  const [extras, setExtras] = useState<Extras>({});
  const [added, setAdded] = useState('');
  const sourceField = useRef<HTMLInputElement>(null);
  const targetField = useRef<HTMLInputElement>(null);
  const labelField = useRef<HTMLInputElement>(null);
  const { relations } = draft;
  const { language } = draft.details;
  const target = ownTarget ?? { id: centre, text: centre === undefined ? '' : nameIn(draft)(centre) };
  const [is, of] = jointsFor(language);

  const people = useCallback(
    (text: string): Choice[] => {
      const name = text.trim();
      const isNew = name && !idOf(draft, { text });
      const view = (
        <>
          <Icon name="add" />
          {words.addNamed(name)}
        </>
      );
      return [...characterChoices(draft, text), ...(isNew ? [{ text: name, view }] : [])];
    },
    [draft, words],
  );
  const labels = useCallback(
    (text: string): Choice[] => {
      const wanted = fold(text).trim();
      const scored = labelsFor({ relations }, language).map((each) => ({
        text: each,
        score: closeness(fold(each), wanted),
      }));
      // Only a label that begins as typed is a completion: Enter must not turn "mother" into "godmother".
      const offered = scored
        .filter((each) => fold(each.text).startsWith(wanted))
        .sort((a, b) => b.score - a.score)
        .slice(0, 6);
      return [
        ...offered,
        ...(wanted && offered.length > 0 && offered[0]?.score !== 3
          ? [{ text: text.trim(), view: `“${text.trim()}”` }]
          : []),
      ];
    },
    [relations, language],
  );
  const extrasFor = useCallback(
    (word: string, end: End): Extras => ({
      from: chapter,
      ...(word.trim() && suggestFor(draft, word, idOf(draft, end))),
      ...extras,
    }),
    [draft, chapter, extras],
  );
  const { id: targetId, text: targetName } = target;
  const shown = useMemo(
    () => extrasFor(label, { id: targetId, text: targetName }),
    [extrasFor, label, targetId, targetName],
  );
  const isWhole = Boolean(source.text.trim() && target.text.trim());
  const isOneself =
    isWhole &&
    fold(source.text.trim()) === fold(target.text.trim()) &&
    (source.id ?? target.id) === (target.id ?? source.id);
  const sentence = (form: Relation['form'], word = label): string =>
    describeRelation(
      { source: source.text.trim(), target: target.text.trim(), label: word.trim() || undefined, form },
      String,
      language,
    );

  function add(word = label): void {
    if (!isWhole || isOneself) return (source.text.trim() ? targetField : sourceField).current?.focus();
    const { inverse, form, ...rest } = extrasFor(word, target);
    let wasAdded = false;
    edit((before) => {
      let next = before;
      const [sourceId = '', targetId = ''] = [source, target].map((end) => {
        const id = idOf(next, end) ?? newCharacterId(next, end.text.trim());
        next = addCharacter(id, { name: end.text.trim(), from: rest.from })(next);
        return id;
      });
      wasAdded = sourceId !== targetId;
      if (centre !== sourceId && centre !== targetId) show({ selected: targetId });
      const wording = word.trim() ? { label: word.trim(), inverse, form: form === 'role' ? undefined : form } : {};
      return addOrLabel(newKey(), { source: sourceId, target: targetId, ...wording, ...rest })(next);
    });
    if (!wasAdded) return targetField.current?.focus();
    setAdded(words.added(sentence(form, word)));
    setSource({ text: '' });
    setTarget(undefined);
    setLabel('');
    setExtras({});
    sourceField.current?.focus();
  }

  function turn(): void {
    setSource(target);
    setTarget(source);
    setExtras({ ...(extras.kind && { kind: extras.kind }), ...(extras.from && { from: extras.from }) });
  }

  const common = { opensUp: true, maxLength: LONGEST.name };
  return (
    <form
      className="sentence-bar"
      aria-label={words.addRelation}
      onSubmit={(event) => {
        event.preventDefault();
        add();
      }}
    >
      <div className="sentence">
        <Combobox
          {...common}
          ref={sourceField}
          label={words.who}
          placeholder={words.who}
          text={source.text}
          choicesFor={people}
          onType={(text) => setSource({ text })}
          onChoose={setSource}
          onEnter={() => targetField.current?.select()}
        />
        <span lang={language}>{is}</span>
        <Combobox
          {...common}
          ref={targetField}
          label={words.whose}
          placeholder={words.whose}
          text={target.text}
          choicesFor={people}
          onType={(text) => setTarget({ text })}
          onChoose={setTarget}
          onEnter={() => labelField.current?.select()}
        />
        <span lang={language} data-close={of === '’s' ? '' : undefined}>
          {of}
        </span>
        <Combobox
          {...common}
          ref={labelField}
          label={words.what}
          placeholder={words.whatExample}
          text={label}
          choicesFor={labels}
          onType={setLabel}
          onChoose={({ text }) => setLabel(text)}
          onEnter={(choice) => add(choice?.text)}
        />
        <IconButton icon="turn" label={words.turnRound} onClick={turn} />
        <button className="button primary" disabled={!isWhole || isOneself}>
          {words.add}
        </button>
      </div>
      <div className="sentence-extras">
        {isWhole && label.trim() && (
          <>
            <Select
              aria-label={words.fields.form}
              value={shown.form ?? 'role'}
              options={FORMS.map((form) => [form, sentence(form)])}
              onChange={(form) => setExtras({ ...extras, form })}
            />
            <label>
              <span dir="auto">{words.inReturn}</span>
              <TextInput
                maxLength={LONGEST.line}
                placeholder={words.optional}
                value={shown.inverse}
                onChange={(inverse) => setExtras({ ...extras, inverse })}
              />
            </label>
            <Select
              aria-label={words.fields.kind}
              value={shown.kind ?? 'other'}
              options={KINDS.map((kind) => [kind, words.kinds[kind]])}
              onChange={(kind) => setExtras({ ...extras, kind })}
            />
            <ChapterTag
              label={words.knownFrom}
              value={shown.from}
              onChange={(from) => setExtras({ ...extras, from })}
            />
          </>
        )}
        <p className="muted" role="status" hidden={isWhole && label.trim() !== ''}>
          {added || words.sentenceHint}
        </p>
      </div>
    </form>
  );
}
