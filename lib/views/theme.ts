import type { Kind } from '@/lib/book/book';
import type { Neighbour } from '@/lib/cast/neighbourhood';

/** The colours that the page, the canvas and the share cards have in common. */
export const THEME = {
  night: '#12141f',
  gold: '#f3dfae',
  ring: '#dcbd78',
  ringShade: '#97742f',
  text: '#eef0f8',
  muted: '#aab1cc',
  plate: 'rgb(13 15 28 / 0.88)',
};

export const KIND_COLORS: Record<Kind, string> = {
  family: '#e6c47c',
  love: '#f59ab0',
  friend: '#83d5c6',
  rival: '#f58f6e',
  other: '#aeb8dc',
};

/** How visible those two steps away are. */
export const DISTANT_OPACITY = 0.55;

export interface LineStyle {
  color: string;
  width: number;
  opacity: number;
  isDashed: boolean;
}

/** Coloured by kind, dashed once past, and as strong as its weight is next to the heaviest in the diagram. */
export function lineStyleOf({ bonds: [relation], weight }: Neighbour, heaviest: number): LineStyle {
  const strength = heaviest > 0 ? Math.sqrt(Math.max(0, weight) / heaviest) : 1;
  return {
    color: KIND_COLORS[relation?.kind ?? 'other'],
    width: 0.7 + strength * (relation?.label ? 0.9 : 1.8),
    opacity: 0.3 + 0.55 * strength,
    isDashed: relation?.until !== undefined,
  };
}

/** The two ends of a monogram's backdrop: the group's colour, darkened until pale letters read on any of them. */
export function monogramBackdrop(color: string): [top: string, bottom: string] {
  const channels = [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
  const shade = (share: number): string =>
    `#${channels
      .map((channel, index) =>
        Math.round(channel * share + (index === 2 ? 30 : 16) * (1 - share))
          .toString(16)
          .padStart(2, '0'),
      )
      .join('')}`;
  return [shade(0.52), shade(0.2)];
}
