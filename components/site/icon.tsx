import type { ReactNode } from 'react';

const PATHS = {
  back: 'M10 3 5 8l5 5',
  on: 'm6 3 5 5-5 5',
  down: 'm4 6 4 4 4-4',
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
