import { useState, type ReactNode } from 'react';
import type { Group } from '@/lib/book/book';
import { LONGEST } from '@/lib/book/lengths';
import { groupColor } from '@/lib/cast/face';
import { lastNameOf } from '@/lib/edit/draft';
import { newGroupId, removeGroup, setCharacter, setGroup } from '@/lib/edit/edits';
import { CharacterPicker } from '../parts/character-picker';
import { Confirm, Dialog } from '../parts/dialog';
import { Field, Select, SomeOf, TextInput } from '../parts/fields';
import { IconButton } from '../parts/icon';
import { useWords } from '../words';
import { useActions, useDraft } from './store';

/** Fills a group by typing one name after another. */
function Members({ group, onClose }: { group: Group; onClose: () => void }): ReactNode {
  const words = useWords();
  const draft = useDraft();
  const { edit } = useActions();
  const members = [...draft.characters.values()].filter((character) => character.group === group.id);
  return (
    <Dialog title={group.name} onClose={onClose}>
      <div className="stack roomy">
        <CharacterPicker
          draft={draft}
          label={words.addMember}
          value={undefined}
          isFirst
          onChange={(id) => id && edit(setCharacter(id, { group: group.id }))}
        />
        <SomeOf items={members} first={60} className="chips">
          {(member) => (
            <li key={member.id} dir="auto">
              {lastNameOf(member)}
              <IconButton
                icon="close"
                label={words.removeNamed(lastNameOf(member))}
                onClick={() => edit(setCharacter(member.id, { group: undefined }))}
              />
            </li>
          )}
        </SomeOf>
      </div>
    </Dialog>
  );
}

export function Groups(): ReactNode {
  const words = useWords();
  const draft = useDraft();
  const { edit } = useActions();
  const { groups, language } = draft.details;
  const [name = '', setName] = useState<string>();
  const [leaving, setLeaving] = useState<{ id: string; name: string; heir?: string }>();
  const [open, setOpen] = useState<Group>();
  const sizes = new Map<string | undefined, number>();
  for (const { group } of draft.characters.values()) sizes.set(group, (sizes.get(group) ?? 0) + 1);
  return (
    <>
      <p className="muted">{words.groupsHint}</p>
      <SomeOf items={groups} first={60} className="stack tight">
        {(group, at) => (
          <li key={group.id} className="line">
            <input
              type="color"
              aria-label={`${words.fields.color}: ${group.name}`}
              value={groupColor(groups, at)}
              onChange={({ target }) => edit(setGroup({ ...group, color: target.value }), `color ${group.id}`)}
            />
            <TextInput
              lang={language}
              aria-label={words.fields.name}
              maxLength={LONGEST.name}
              value={group.name}
              onChange={(text = '') => edit(setGroup({ ...group, name: text }), `name ${group.id}`)}
            />
            <button className="link members" onClick={() => setOpen(group)}>
              {words.members(sizes.get(group.id) ?? 0)}
            </button>
            <IconButton
              icon="close"
              label={words.removeNamed(group.name)}
              onClick={() => (sizes.has(group.id) ? setLeaving(group) : edit(removeGroup(group.id)))}
            />
          </li>
        )}
      </SomeOf>
      <form
        className="line"
        onSubmit={(event) => {
          event.preventDefault();
          edit(setGroup({ id: newGroupId(draft, name.trim()), name: name.trim() }));
          setName('');
        }}
      >
        <TextInput
          lang={language}
          aria-label={words.newGroup}
          placeholder={words.newGroup}
          maxLength={LONGEST.name}
          value={name}
          onChange={setName}
        />
        <button className="button" disabled={!name.trim()}>
          {words.add}
        </button>
      </form>
      {open && <Members group={open} onClose={() => setOpen(undefined)} />}
      {leaving && (
        <Confirm
          title={words.removeNamed(leaving.name)}
          action={words.remove}
          onConfirm={async () => edit(removeGroup(leaving.id, leaving.heir))}
          onClose={() => setLeaving(undefined)}
        >
          <Field label={words.moveMembers}>
            <Select
              value={leaving.heir}
              options={[
                ['', words.none],
                ...groups.filter(({ id }) => id !== leaving.id).map((group) => [group.id, group.name] as const),
              ]}
              onChange={(heir) => setLeaving({ ...leaving, heir })}
            />
          </Field>
        </Confirm>
      )}
    </>
  );
}
