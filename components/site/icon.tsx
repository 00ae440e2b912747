import type { ReactNode } from 'react';

const PATHS = {
  back: 'M10 3 5 8l5 5',
  on: 'm6 3 5 5-5 5',
  go: 'M2.5 8h11M9 3.5 13.5 8 9 12.5',
  bookmark: 'M4 2h8v12l-4-3-4 3z',
  turnBack: 'M2.5 2.5v4h4M2.8 6.3A5.5 5.5 0 1 1 3 10.3',
  turnOn: 'M13.5 2.5v4h-4M13.2 6.3A5.5 5.5 0 1 0 13 10.3',
  pause: 'M5.5 3.5v9m5-9v9',
  play: 'M5 3v10l8-5z',
  search: 'M11 11a5 5 0 1 0-.1.1L14.5 14.5',
};

export function Icon({ name }: { name: keyof typeof PATHS }): ReactNode {
  return (
    <svg
      width="14"
      height="14"
      viewBox="0 0 16 16"
      fill="none"
      stroke="currentColor"
      strokeWidth="1.7"
      strokeLinecap="round"
      strokeLinejoin="round"
      aria-hidden
    >
      <path d={PATHS[name]} />
    </svg>
  );
}
