import { useId, useLayoutEffect, useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { useWords } from '../words';

/** A label over the control that it wraps. */
export function Field({ label, hint, children }: { label: string; hint?: string; children: ReactNode }): ReactNode {
  return (
    <div className="labelled">
      <label>
        <span>{label}</span>
        {children}
      </label>
      {hint && <small>{hint}</small>}
    </div>
  );
}

type Valued<Tag extends 'input' | 'textarea', Value> = Omit<ComponentProps<Tag>, 'value' | 'onChange'> & {
  value: Value | undefined;
  /** An emptied field gives undefined. */
  onChange: (value: Value | undefined) => void;
};

export function TextInput({ value = '', onChange, ...rest }: Valued<'input', string>): ReactNode {
  return (
    <input
      className="input"
      dir="auto"
      autoComplete="off"
      value={value}
      onChange={({ target }) => onChange(target.value || undefined)}
      {...rest}
    />
  );
}

/** Grows with its text. */
export function TextArea({ value = '', onChange, ...rest }: Valued<'textarea', string>): ReactNode {
  const element = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    const area = element.current;
    if (!area) return;
    area.style.height = '';
    if (area.scrollHeight > area.clientHeight) area.style.height = `${area.scrollHeight + 2}px`;
  }, [value]);
  return (
    <textarea
      ref={element}
      className="input"
      dir="auto"
      rows={2}
      value={value}
      onChange={({ target }) => onChange(target.value || undefined)}
      {...rest}
    />
  );
}

interface CheckedProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  value: string;
  /** Takes what was typed, or returns false if it will not do. */
  onText: (text: string) => unknown;
}

/** For a value that is not valid at every keystroke. It shows what is typed until the focus leaves, then the last good value. */
export function CheckedInput({ value, onText, ...rest }: CheckedProps): ReactNode {
  const [typed, setTyped] = useState<{ text: string; isBad: boolean }>();
  return (
    <input
      className="input"
      autoComplete="off"
      value={typed?.text ?? value}
      aria-invalid={typed?.isBad}
      onChange={({ target }) => setTyped({ text: target.value, isBad: onText(target.value.trim()) === false })}
      onBlur={() => setTyped(undefined)}
      {...rest}
    />
  );
}

export const LAST_CHAPTER = 9999;

export function NumberInput({
  value,
  onChange,
  min = 1,
  max = LAST_CHAPTER,
  step = 1,
  required,
  ...rest
}: Valued<'input', number>): ReactNode {
  function take(text: string): unknown {
    const number = Number(text.normalize('NFKC'));
    if (!text) return !required && onChange(undefined);
    return (
      number >= Number(min) && number <= Number(max) && (step === 'any' || Number.isInteger(number)) && onChange(number)
    );
  }
  return (
    <CheckedInput
      inputMode={step === 'any' ? 'decimal' : 'numeric'}
      value={String(value ?? '')}
      onText={take}
      {...rest}
    />
  );
}

/** The chapter from which the reader knows something, small enough to stand beside it. */
export function ChapterTag({ label, ...rest }: Valued<'input', number> & { label: string }): ReactNode {
  const words = useWords();
  return (
    <label className="chapter-tag" title={label} data-set={rest.value === undefined ? undefined : ''}>
      <span aria-hidden>{words.chapterTag}</span>
      <NumberInput className="" aria-label={label} placeholder="–" {...rest} />
    </label>
  );
}

interface SelectProps<Value extends string> extends Omit<ComponentProps<'select'>, 'value' | 'onChange'> {
  value: Value | undefined;
  /** The one whose value is empty stands for undefined. */
  options: readonly (readonly [value: Value | '', label: string])[];
  onChange: (value: Value | undefined) => void;
}

export function Select<Value extends string>({ value, options, onChange, ...rest }: SelectProps<Value>): ReactNode {
  return (
    <select
      className="input"
      value={value ?? ''}
      onChange={({ target }) => onChange((target.value || undefined) as Value | undefined)}
      {...rest}
    >
      {options.map(([each, label]) => (
        <option key={each} value={each}>
          {label}
        </option>
      ))}
    </select>
  );
}

interface TickProps {
  label: string;
  hint?: string;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
  /** Makes it one of a set of radio buttons. */
  name?: string;
  isSwitch?: boolean;
}

export function Tick({ label, hint, isOn, onChange, name, isSwitch }: TickProps): ReactNode {
  const id = useId();
  return (
    <div className="tick">
      <input
        id={id}
        type={name ? 'radio' : 'checkbox'}
        role={isSwitch ? 'switch' : undefined}
        name={name}
        checked={isOn}
        aria-describedby={hint && `${id}-hint`}
        onChange={({ target }) => onChange(target.checked)}
      />
      <label htmlFor={id}>{label}</label>
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

const LANGUAGES = ['en', 'zh', 'zh-TW', 'ja', 'ko', 'fr', 'de', 'es', 'it', 'pt', 'nl', 'pl', 'ru', 'el', 'ar', 'he'];

function isLanguage(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0 && /^[a-z]{2,3}\b/i.test(tag);
  } catch {
    return false;
  }
}

/** The common ones by name, and any other by its tag. */
export function LanguageField({ value, onChange }: { value: string; onChange: (tag: string) => void }): ReactNode {
  const words = useWords();
  const [isTyped, setTyped] = useState(false);
  const names = new Intl.DisplayNames(words.language, { type: 'language' });
  const options = [...new Set([...LANGUAGES, value])].map((tag) => [tag, names.of(tag) ?? tag] as const);
  return (
    <Field label={words.fields.language}>
      {isTyped ? (
        <CheckedInput
          autoFocus
          value={value}
          placeholder="sv, pt-BR"
          onText={(tag) => isLanguage(tag) && onChange(tag)}
        />
      ) : (
        <Select
          value={value}
          options={[...options, ['', words.otherLanguage]]}
          onChange={(tag) => (tag ? onChange(tag) : setTyped(true))}
        />
      )}
    </Field>
  );
}

export function Tabs<Name extends string>({
  value,
  options,
  onChange,
}: {
  value: Name;
  options: readonly (readonly [Name, ReactNode])[];
  onChange: (name: Name) => void;
}): ReactNode {
  return (
    <div className="tabs">
      {options.map(([name, label]) => (
        <button key={name} type="button" aria-pressed={name === value} onClick={() => onChange(name)}>
          {label}
        </button>
      ))}
    </div>
  );
}

/** A part of a form that stays out of the way until it is wanted. Its contents are rendered only while it is open. */
export function Fold({
  title,
  isOpen = false,
  children,
}: {
  title: ReactNode;
  isOpen?: boolean;
  children: ReactNode;
}): ReactNode {
  const [isShown, setShown] = useState(isOpen);
  return (
    <details
      className="fold"
      open={isShown}
      onToggle={({ target, currentTarget }) => target === currentTarget && setShown(currentTarget.open)}
    >
      <summary>{title}</summary>
      {isShown && <div className="stack">{children}</div>}
    </details>
  );
}

/** A list that may be thousands long, shown some at a time. */
export function SomeOf<Item>({
  items,
  first = 8,
  className,
  children,
}: {
  items: readonly Item[];
  first?: number;
  className?: string;
  children: (item: Item, index: number) => ReactNode;
}): ReactNode {
  const words = useWords();
  const [count, setCount] = useState(first);
  return (
    <>
      <ul className={className}>{items.slice(0, count).map(children)}</ul>
      {items.length > count && (
        <button type="button" className="link" onClick={() => setCount(count + 50)}>
          {words.showMore(items.length - count)}
        </button>
      )}
    </>
  );
}
