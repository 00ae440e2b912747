import type { Figure } from '@/lib/layout/figures';
import { modulo } from '@/lib/layout/geometry';

// The entry, as functions of the time since it began. The still is already showing, so it hides nothing and moves
// nothing from its place: the centre turns and swells, light runs out along each line, and the rings answer in turn.

/** When each part plays, in ms. The first waits for the still to fade. */
const CUES = {
  centre: [250, 850],
  sparks: [550, 1150],
  inner: [800, 1250],
  middle: [1000, 1450],
  outer: [1150, 1550],
} as const;
/** The outer ring answers clockwise from the top, and takes this long to go round. */
const ROUND_MS = 450;
export const ENTRY_MS = CUES.outer[1] + ROUND_MS;

const SWELL = { centre: 0.16, inner: 0.11, middle: 0.11, outer: 0.08 };
const TURN = -0.3;

function shareOf(part: keyof typeof CUES, elapsed: number): number {
  const [start, end] = CUES[part];
  return Math.max(0, Math.min(1, (elapsed - start) / (end - start)));
}

/** Rises from nothing and falls back to exactly that. */
const pulse = (share: number): number => (1 - Math.cos(2 * Math.PI * share)) / 2;

/** What the entry adds to an avatar's pose. */
export function answerOf({ ring, x, y }: Figure, elapsed: number): { scale: number; rotation: number; light: number } {
  const delay = ring === 'outer' ? ROUND_MS * modulo(Math.atan2(x, -y) / (2 * Math.PI), 1) : 0;
  const strength = pulse(shareOf(ring, elapsed - delay));
  return {
    scale: 1 + SWELL[ring] * strength,
    rotation: ring === 'centre' ? TURN * strength : 0,
    light: 0.8 * strength,
  };
}

/** How far along its line the light has run, and how bright it is. */
export function sparkOf(elapsed: number): { share: number; light: number } {
  const share = shareOf('sparks', elapsed);
  return { share, light: Math.min(1, 4 * pulse(share)) };
}
