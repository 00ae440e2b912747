import { useMemo, useState, type ReactNode } from 'react';
import type { Character } from '@/lib/book/book';
import { toId } from '@/lib/book/ids';
import { LONGEST } from '@/lib/book/lengths';
import { colorOf } from '@/lib/cast/face';
import { duplicatesIn } from '@/lib/edit/attention';
import { lastNameOf, nameIn } from '@/lib/edit/draft';
import { changeId, newCharacterId, removeCharacters, setCharacter, setDetails } from '@/lib/edit/edits';
import { mergeCharacters } from '@/lib/edit/merge';
import { CharacterPicker } from '../parts/character-picker';
import { Confirm } from '../parts/dialog';
import { CheckedInput, Field, Fold, LAST_CHAPTER, TextInput, Tick } from '../parts/fields';
import { useWords } from '../words';
import { useActions, useDraft } from './store';

interface Props {
  character: Character;
}

function MergeDialog({ character, onClose }: Props & { onClose: () => void }): ReactNode {
  const words = useWords();
  const draft = useDraft();
  const { edit } = useActions();
  const { id } = character;
  const likely = useMemo(
    () => duplicatesIn(draft).flatMap((pair) => (pair.includes(id) ? pair.filter((each) => each !== id) : [])),
    [draft, id],
  );
  const [other, setOther] = useState(likely[0]);
  const nameOf = nameIn(draft);
  return (
    <Confirm
      title={words.mergeInto(nameOf(id))}
      action={words.merge}
      isReady={other !== undefined}
      onConfirm={async () => edit(mergeCharacters(id, other ?? ''))}
      onClose={onClose}
    >
      <CharacterPicker draft={draft} label={words.samePersonAs} except={id} value={other} onChange={setOther} isFirst />
      {likely.slice(0, 5).map((each) => (
        <Tick
          key={each}
          name="likely"
          label={nameOf(each)}
          hint={words.likelySame}
          isOn={each === other}
          onChange={() => setOther(each)}
        />
      ))}
      <p className="muted roomy">{words.mergeHint}</p>
    </Confirm>
  );
}

function AddressDialog({ character, onClose }: Props & { onClose: () => void }): ReactNode {
  const words = useWords();
  const draft = useDraft();
  const { edit, select } = useActions();
  const [wanted = '', setWanted] = useState<string | undefined>(toId(character.name));
  const id = newCharacterId(draft, wanted, character.id);
  async function change(): Promise<void> {
    edit(changeId(character.id, wanted));
    select(id);
  }
  return (
    <Confirm
      title={words.changeAddress}
      action={words.save}
      isReady={wanted.trim() !== ''}
      onConfirm={change}
      onClose={onClose}
    >
      <Field label={words.fields.id} hint={`/characters/${id}`}>
        <TextInput value={wanted} maxLength={LONGEST.id} onChange={setWanted} data-first />
      </Field>
      <p className="muted">{words.addressHint}</p>
    </Confirm>
  );
}

const itemsOf = (text: string): string[] => text.split(/[\s,，、]+/).filter(Boolean);

/** The fields that few characters need, and what can be done to a character as a whole. */
export function CharacterExtras({ character }: Props): ReactNode {
  const words = useWords();
  const { details } = useDraft();
  const { edit } = useActions();
  const [dialog, setDialog] = useState<'merge' | 'address'>();
  const { id, color, formerIds, mentions } = character;
  const type = (fields: Partial<Character>): void =>
    edit(setCharacter(id, fields), `${id} ${Object.keys(fields).join()}`);
  const onClose = (): void => setDialog(undefined);

  function takeMentions(text: string): unknown {
    const counts = itemsOf(text);
    return (
      counts.length <= LAST_CHAPTER &&
      counts.every((count) => /^\d{1,9}$/.test(count)) &&
      type({ mentions: counts.length > 0 ? counts.map(Number) : undefined })
    );
  }
  return (
    <>
      <Fold title={words.moreFields}>
        <Tick
          label={words.isProtagonist}
          isOn={details.protagonist === id}
          onChange={(isOn) => edit(setDetails({ protagonist: isOn ? id : undefined }))}
        />
        <div className="pair">
          <Field label={words.fields.monogram}>
            <TextInput
              maxLength={LONGEST.monogram}
              placeholder={words.guessed}
              value={character.monogram}
              onChange={(monogram) => type({ monogram })}
            />
          </Field>
          <div className="line">
            <Field label={words.fields.color}>
              <input
                type="color"
                value={color ?? colorOf(id, character.group, details.groups)}
                onChange={({ target }) => type({ color: target.value })}
              />
            </Field>
            {color && (
              <button className="link" onClick={() => edit(setCharacter(id, { color: undefined }))}>
                {words.useGroupColor}
              </button>
            )}
          </div>
        </div>
        <div className="line">
          <p className="muted">
            {words.fields.id} · /characters/{id}
          </p>
          <button className="link" onClick={() => setDialog('address')}>
            {words.changeAddress}
          </button>
        </div>
        <Field label={words.fields.formerIds}>
          <CheckedInput
            maxLength={LONGEST.note}
            placeholder={words.none}
            value={formerIds.join(', ')}
            onText={(text) => type({ formerIds: itemsOf(text).map((each) => toId(each.slice(0, 300))) })}
          />
        </Field>
        <Field label={words.fields.mentions} hint={words.mentionsHint}>
          <CheckedInput placeholder="0, 3, 12" value={mentions?.join(', ') ?? ''} onText={takeMentions} />
        </Field>
      </Fold>
      <div className="buttons start">
        <button className="button" onClick={() => setDialog('merge')}>
          {words.mergeWith}
        </button>
        <button className="button" onClick={() => edit(removeCharacters([id]))}>
          {words.removeNamed(character.shortName ?? lastNameOf(character))}
        </button>
      </div>
      {dialog === 'merge' && <MergeDialog character={character} onClose={onClose} />}
      {dialog === 'address' && <AddressDialog character={character} onClose={onClose} />}
    </>
  );
}
