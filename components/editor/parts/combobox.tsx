import { useCombobox } from 'downshift';
import { useId, useMemo, useState, type ReactNode, type Ref } from 'react';
import { flushSync } from 'react-dom';

export interface Choice {
  /** What the field says once this is chosen. */
  text: string;
  id?: string;
  /** How it looks in the list, if not as its text. */
  view?: ReactNode;
}

interface Props {
  label: string;
  text: string;
  choicesFor: (text: string) => Choice[];
  onType: (text: string) => void;
  onChoose: (choice: Choice) => void;
  /** After any choice that the same key made. */
  onEnter?: (choice?: Choice) => void;
  placeholder?: string;
  maxLength?: number;
  opensUp?: boolean;
  isFirst?: boolean;
  ref?: Ref<HTMLInputElement>;
}

/** A field that completes what is typed. Tab and Enter both take the first choice. */
export function Combobox({
  label,
  text,
  choicesFor,
  onType,
  onChoose,
  onEnter,
  opensUp,
  isFirst,
  ref,
  ...rest
}: Props): ReactNode {
  // Choices are looked for only while the field is in use, and just after, when leaving it takes the one that is lit.
  const [isFocused, setFocused] = useState(false);
  const id = useId();
  const choices = useMemo(() => (isFocused ? choicesFor(text) : []), [isFocused, choicesFor, text]);
  const { isOpen, closeMenu, highlightedIndex, getInputProps, getMenuProps, getItemProps } = useCombobox<Choice>({
    inputId: id,
    items: choices,
    inputValue: text,
    selectedItem: null,
    itemToString: (choice) => choice?.text ?? '',
    onSelectedItemChange: ({ selectedItem }) => selectedItem && onChoose(selectedItem),
    stateReducer: (_, { type, changes }) =>
      type === useCombobox.stateChangeTypes.InputChange
        ? { ...changes, highlightedIndex: changes.inputValue?.trim() ? 0 : -1 }
        : changes,
  });
  const isShown = isOpen && choices.length > 0;
  return (
    <div
      className="combobox"
      onBlur={() => setTimeout(() => setFocused(document.activeElement?.id === id))}
      data-up={opensUp ? '' : undefined}
    >
      <input
        className="input"
        dir="auto"
        data-first={isFirst ? '' : undefined}
        {...rest}
        // eslint-disable-next-line react-hooks/refs -- Downshift only joins it with its own
        {...getInputProps({
          ref,
          'aria-label': label,
          onFocus: () => setFocused(true),
          // Not through Downshift, whose news comes a render late and would send the caret to the end.
          onChange: ({ currentTarget }) => onType(currentTarget.value),
          onKeyDown(event) {
            if (event.key !== 'Enter' || event.nativeEvent.isComposing || !onEnter) return;
            event.preventDefault();
            Object.assign(event.nativeEvent, { preventDownshiftDefault: true });
            const choice = isShown ? choices[highlightedIndex] : undefined;
            if (choice) onChoose(choice);
            // At once, or the focus leaving an open list would make the choice a second time.
            flushSync(closeMenu);
            onEnter(choice);
          },
        })}
      />
      <ul {...getMenuProps({ 'aria-label': label })} hidden={!isShown}>
        {choices.map((choice, index) => (
          <li
            key={choice.id ?? `new ${choice.text}`}
            {...getItemProps({ item: choice, index })}
            data-lit={index === highlightedIndex ? '' : undefined}
          >
            {choice.view ?? choice.text}
          </li>
        ))}
      </ul>
    </div>
  );
}
