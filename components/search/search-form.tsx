import type { ReactNode } from 'react';

/** The parts of the query that a form must not lose. */
export type Kept = Record<string, string | number | undefined>;

export function KeptFields({ keep = {} }: { keep?: Kept }): ReactNode {
  return Object.entries(keep).map(
    ([name, value]) =>
      value !== undefined && value !== '' && <input key={name} type="hidden" name={name} value={value} />,
  );
}

export function SearchForm({
  label,
  button,
  q,
  keep,
  autoFocus,
}: {
  label: string;
  button: string;
  q: string;
  keep?: Kept;
  autoFocus?: boolean;
}): ReactNode {
  return (
    <form className="actions" role="search">
      <input
        className="field"
        type="search"
        name="q"
        defaultValue={q}
        placeholder={label}
        aria-label={label}
        maxLength={100}
        autoFocus={autoFocus}
      />
      <KeptFields keep={keep} />
      <button className="pill">{button}</button>
    </form>
  );
}
