import type { Line, Sitter } from '@/lib/views/rings-picture';
import type { StageBox } from '@/components/rings/use-stage-box';
import type { Figure } from '@/lib/layout/figures';
import type { Pose } from './choreography';

export interface Person {
  figure: Figure;
  sitter: Sitter;
}

/** All that one frame of the rings depends on. */
export interface RingsMoment {
  view: 'rings';
  stage: StageBox;
  /** From back to front. Those of the picture before come first, to fade out. */
  people: readonly Person[];
  lines: readonly Line[];
  pointedLine?: Line;
  poses: ReadonlyMap<string, Pose>;
  /** From 0 to 1, as the pointer comes to rest on an avatar. */
  lights: ReadonlyMap<string, number>;
  /** How far the lines have grown, and their labels appeared. */
  lineShare: number;
  labelShare: number;
  /** How long the sky has drifted, and how long the entry has played, in ms. */
  time: number;
  entry: number;
}
