import type { ReactNode } from 'react';

const PATHS = {
  add: 'M8 3v10M3 8h10',
  back: 'M10 3 5 8l5 5',
  on: 'm6 3 5 5-5 5',
  down: 'm4 6 4 4 4-4',
  close: 'm4 4 8 8m0-8-8 8',
  check: 'm3 8.5 3.2 3.2L13 4.8',
  undo: 'M5.5 3 2.5 6l3 3M2.5 6h7a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10.5 3 3 3-3 3m3-3h-7a3.5 3.5 0 0 0 0 7H9',
  turn: 'M11 2.5 13.5 5 11 7.5M13.5 5h-11M5 8.5 2.5 11 5 13.5M2.5 11h11',
  split: 'M8 14V9L3.5 4M8 9l4.5-5M3.5 7.5V4H7m5.5 3.5V4H9',
  upload: 'M8 10.5V2.5M5 5.5l3-3 3 3M2.5 10v3.5h11V10',
  more: 'M3 8h.01M8 8h.01M13 8h.01',
  list: 'M2.5 4h11m-11 4h11m-11 4h11',
  picture: 'M2.5 3h11v10h-11zm0 8L6 7.5l3 3 1.5-1.5 3 3M10.5 6h.01',
  quote: 'M6.5 4C4 4.5 3 6 3 8.5V12h3.5V8.5H3M13 4c-2.5.5-3.5 2-3.5 4.5V12H13V8.5H9.5',
  pen: 'm3 13 .7-3L11 2.7 13.3 5 6 12.3z',
};

export type IconName = keyof typeof PATHS;

/** The editor's own, so that readers fetch none of them. */
export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 16 16" strokeWidth={name === 'more' ? 2.6 : 1.5} aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}

interface ButtonProps {
  icon: IconName;
  label: string;
  onClick: () => void;
  disabled?: boolean;
  isPressed?: boolean;
}

export function IconButton({ icon, label, isPressed, ...rest }: ButtonProps): ReactNode {
  return (
    <button type="button" className="icon-button" aria-label={label} title={label} aria-pressed={isPressed} {...rest}>
      <Icon name={icon} />
    </button>
  );
}
