import { useState, type ReactNode } from 'react';
import type { Change, Character, Passage } from '@/lib/book/book';
import { LONGEST } from '@/lib/book/lengths';
import { lastNameOf, type DraftCharacter, type Edit } from '@/lib/edit/draft';
import { inTurn, newCharacterId, newGroupId, setCharacter, setGroup } from '@/lib/edit/edits';
import { degreesIn } from '@/lib/edit/find';
import { splitAlias } from '@/lib/edit/merge';
import { ChapterTag, Field, NumberInput, Select, Tabs, TextArea, TextInput } from '../parts/fields';
import { Confirm } from '../parts/dialog';
import { EditableList } from '../parts/editable-list';
import { IconButton } from '../parts/icon';
import { useWords } from '../words';
import { CharacterExtras } from './character-extras';
import { PortraitButton } from './portrait-dialog';
import { Relations } from './relations';
import { useActions, useDraft, useWorkspace } from './store';

const NEW_GROUP = ' new';

interface GroupProps {
  value: string | undefined;
  /** What having none means here. */
  none: string;
  /** What choosing a group does, so that making one and joining it are undone together. */
  editFor: (group: string | undefined) => Edit;
}

function GroupField({ value, none, editFor }: GroupProps): ReactNode {
  const words = useWords();
  const draft = useDraft();
  const { edit } = useActions();
  const [name, setName] = useState<string>();
  async function create(): Promise<void> {
    const group = { id: newGroupId(draft, name?.trim() ?? ''), name: name?.trim() ?? '' };
    edit(inTurn(setGroup(group), editFor(group.id)));
  }
  return (
    <>
      <Field label={words.fields.group}>
        <Select
          value={value}
          options={[
            ['', none],
            ...draft.details.groups.map((group) => [group.id, group.name] as const),
            [NEW_GROUP, `${words.newGroup}…`],
          ]}
          onChange={(group) => (group === NEW_GROUP ? setName('') : edit(editFor(group)))}
        />
      </Field>
      {name !== undefined && (
        <Confirm
          title={words.newGroup}
          action={words.add}
          isReady={name.trim() !== ''}
          onConfirm={create}
          onClose={() => setName(undefined)}
        >
          <Field label={words.fields.name}>
            <TextInput value={name} maxLength={LONGEST.name} onChange={(text = '') => setName(text)} data-first />
          </Field>
        </Confirm>
      )}
    </>
  );
}

function About({ character }: { character: DraftCharacter }): ReactNode {
  const words = useWords();
  const draft = useDraft();
  const { edit } = useActions();
  const chapter = useWorkspace((state) => state.chapter);
  const { id, aliases, description, changes = [] } = character;
  const { language } = draft.details;
  const set = (fields: Partial<Character>, run?: string): void => edit(setCharacter(id, fields), run && `${id} ${run}`);
  const type = (fields: Partial<Character>): void => set(fields, Object.keys(fields).join());
  const blank: Passage = { text: '', from: chapter };
  const isHidden = ({ from = 0 }: { from?: number }): '' | undefined =>
    chapter !== undefined && from > chapter ? '' : undefined;

  function split(alias: string): void {
    const newId = newCharacterId(draft, alias, id);
    edit(splitAlias(id, alias, newId === id ? newCharacterId(draft, alias) : newId));
  }
  return (
    <>
      <div className="trio">
        <Field label={words.fields.shortName}>
          <TextInput
            lang={language}
            maxLength={LONGEST.name}
            placeholder={words.optional}
            value={character.shortName}
            onChange={(shortName) => type({ shortName })}
          />
        </Field>
        <GroupField value={character.group} none={words.none} editFor={(group) => setCharacter(id, { group })} />
        <Field label={words.fields.from}>
          <NumberInput placeholder="1" value={character.from} onChange={(from) => type({ from })} />
        </Field>
      </div>

      <EditableList
        title={words.fields.description}
        addLabel={words.addPassage}
        items={description}
        blank={{ text: '', from: description.length > 0 ? chapter : undefined }}
        isInviting
        onChange={(next, run) => set({ description: next }, run)}
      >
        {(passage, change, remove, isNew) => (
          <div className="passage" data-hidden={isHidden(passage)}>
            <TextArea
              lang={language}
              aria-label={words.passage}
              placeholder={words.passageExample}
              autoFocus={isNew}
              maxLength={LONGEST.passage}
              value={passage.text}
              onChange={(text = '') => change({ text })}
            />
            <div className="line">
              <ChapterTag label={words.knownFrom} value={passage.from} onChange={(from) => change({ from })} />
              <IconButton
                icon="quote"
                label={words.isQuote}
                isPressed={Boolean(passage.quote)}
                onClick={() => change({ quote: !passage.quote || undefined })}
              />
              {remove}
            </div>
          </div>
        )}
      </EditableList>

      <EditableList
        title={words.fields.aliases}
        addLabel={words.addAlias}
        items={aliases}
        blank={blank}
        onChange={(next, run) => set({ aliases: next }, run)}
      >
        {(alias, change, remove, isNew) => (
          <div className="line" data-hidden={isHidden(alias)}>
            <TextInput
              lang={language}
              aria-label={words.alias}
              autoFocus={isNew}
              maxLength={LONGEST.name}
              value={alias.text}
              onChange={(text = '') => change({ text })}
            />
            <ChapterTag label={words.knownFrom} value={alias.from} onChange={(from) => change({ from })} />
            <IconButton
              icon="split"
              label={words.splitOff}
              disabled={!alias.text.trim()}
              onClick={() => split(alias.text)}
            />
            {remove}
          </div>
        )}
      </EditableList>

      <EditableList<Change>
        title={words.fields.changes}
        hint={words.changesHint}
        addLabel={words.addChange}
        items={changes}
        blank={{ from: chapter ?? Math.max(character.from ?? 1, ...changes.map(({ from }) => from)) + 1 }}
        onChange={(next, run) => set({ changes: next.length > 0 ? next : undefined }, run)}
      >
        {(item, change, remove, isNew) => (
          <div className="card stack" data-hidden={isHidden(item)}>
            <div className="line">
              <PortraitButton
                character={character}
                portrait={item.portrait}
                onChange={(portrait) => change({ portrait })}
              />
              <TextInput
                lang={language}
                aria-label={words.newName}
                placeholder={words.newName}
                autoFocus={isNew}
                maxLength={LONGEST.name}
                value={item.name}
                onChange={(text) => change({ name: text })}
              />
              <ChapterTag
                label={words.knownFrom}
                required
                value={item.from}
                onChange={(from) => from && change({ from })}
              />
              {remove}
            </div>
            <div className="pair">
              <Field label={words.fields.shortName}>
                <TextInput
                  lang={language}
                  maxLength={LONGEST.name}
                  placeholder={words.asBefore}
                  value={item.shortName}
                  onChange={(shortName) => change({ shortName })}
                />
              </Field>
              <GroupField
                value={item.group}
                none={words.asBefore}
                editFor={(group) =>
                  setCharacter(id, { changes: changes.map((each) => (each === item ? { ...item, group } : each)) })
                }
              />
            </div>
          </div>
        )}
      </EditableList>

      <CharacterExtras character={character} />
    </>
  );
}

export function CharacterPanel({ character }: { character: DraftCharacter }): ReactNode {
  const words = useWords();
  const draft = useDraft();
  const { edit, show } = useActions();
  const side = useWorkspace((state) => state.side);
  const { id, name } = character;
  const { language } = draft.details;
  return (
    <>
      <div className="character-head">
        <PortraitButton
          character={character}
          portrait={character.portrait}
          onChange={(portrait) => edit(setCharacter(id, { portrait }))}
        />
        <div>
          <TextInput
            className="input name"
            lang={language}
            aria-label={words.fields.name}
            maxLength={LONGEST.name}
            value={name}
            onChange={(text = '') => edit(setCharacter(id, { name: text }), `${id} name`)}
          />
          {lastNameOf(character) !== name && <p className="muted">{words.laterCalled(lastNameOf(character))}</p>}
        </div>
      </div>
      <Tabs
        value={side}
        onChange={(next) => show({ side: next })}
        options={[
          ['about', words.about],
          [
            'relations',
            <>
              {words.fields.relations} <small>{degreesIn(draft).get(id)}</small>
            </>,
          ],
        ]}
      />
      {side === 'about' ? <About character={character} /> : <Relations id={id} />}
    </>
  );
}
