import { useCallback, useState, type ReactNode } from 'react';
import { lastNameOf, type Draft } from '@/lib/edit/draft';
import { findCharacters } from '@/lib/edit/find';
import { Avatar } from './avatar';
import { Combobox, type Choice } from './combobox';

const MOST_OFFERED = 7;

export const characterChoices = (draft: Draft, text: string, except?: string): Choice[] =>
  findCharacters(draft, text)
    .filter(({ id }) => id !== except)
    .slice(0, MOST_OFFERED)
    .map((character) => ({
      id: character.id,
      text: lastNameOf(character),
      view: (
        <>
          <Avatar character={character} />
          {lastNameOf(character)}
        </>
      ),
    }));

interface Props {
  draft: Draft;
  label: string;
  value: string | undefined;
  except?: string;
  placeholder?: string;
  isFirst?: boolean;
  /** Undefined once the field is emptied. */
  onChange: (id: string | undefined) => void;
}

/** Chooses one of the characters that there are. */
export function CharacterPicker({ draft, value, except, onChange, ...rest }: Props): ReactNode {
  const [typed, setTyped] = useState<string>();
  const character = draft.characters.get(value ?? '');
  const choicesFor = useCallback((text: string) => characterChoices(draft, text, except), [draft, except]);
  return (
    <div className="labelled" onBlur={() => setTyped(undefined)}>
      <span aria-hidden>{rest.label}</span>
      <Combobox
        {...rest}
        text={typed ?? (character ? lastNameOf(character) : '')}
        choicesFor={choicesFor}
        onType={(text) => {
          setTyped(text);
          if (!text) onChange(undefined);
        }}
        onChoose={({ id }) => {
          setTyped(undefined);
          onChange(id);
        }}
      />
    </div>
  );
}
