import { Easing } from '@tweenjs/tween.js';
import { turned, type RingsLayout } from '@/lib/layout/rings';
import type { Disc } from '@/lib/layout/geometry';
import type { Scheduler } from '../scheduler';
import { ENTRY_MS } from './entry';

export interface Pose extends Disc {
  alpha: number;
  rotation: number;
}

/** When each part moves, in ms from the start of a change. */
const CUES = {
  leave: [0, 220],
  glide: [0, 520],
  centre: [0, 300],
  lines: [300, 620],
  inner: [300, 600],
  middle: [400, 700],
  outer: [500, 800],
  labels: [540, 800],
} as const;
const CHANGE_MS = 800;
const HOVER_MS = 160;

const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

/** Where everything is at this moment. Each move starts from the present poses, so a new one takes over smoothly. */
export class Choreography {
  poses = new Map<string, Pose>();
  lights = new Map<string, number>();
  /** How long the entry has played, in ms. */
  entry = 0;
  private hasEntered = false;
  private layout?: RingsLayout;
  private starts = new Map<string, Pose>();
  private elapsed = 0;
  private turn = 0;
  private readonly stops = new Map<string, () => void>();

  constructor(private readonly scheduler: Pick<Scheduler, 'tween'>) {}

  /** The eased progress of one part of the change. */
  progress(part: keyof typeof CUES): number {
    const [start, end] = CUES[part];
    return Easing.Cubic.Out(Math.max(0, Math.min(1, (this.elapsed - start) / (end - start))));
  }

  /** Whether anyone is on their way to another place. */
  get isMovingAnyone(): boolean {
    return this.stops.has('change') || this.stops.has('turn');
  }

  /** Plays the entry, the first time only. */
  enter(): void {
    if (!this.hasEntered) this.scheduler.tween(ENTRY_MS, (progress) => (this.entry = ENTRY_MS * progress));
    this.hasEntered = true;
  }

  /** `isShown` if the still is showing this layout already. */
  show(layout: RingsLayout, turn: number, isShown: boolean): void {
    if (layout === this.layout) return;
    // Another shape has other units, so there is nothing to glide from. On an empty stage, everyone comes from nothing.
    const glides = !isShown && (this.layout ?? layout).shape === layout.shape;
    this.starts = new Map(glides ? [...this.poses].filter(([, { alpha }]) => alpha > 0) : []);
    this.layout = layout;
    this.stop('turn');
    this.turn = turn;
    if (glides) return this.play('change', CHANGE_MS, (progress) => (this.elapsed = CHANGE_MS * progress));
    this.stop('change');
    this.elapsed = CHANGE_MS;
    this.strikePoses();
  }

  turnTo(turn: number): void {
    const from = this.turn;
    // A fraction comes from a finger, which the ring follows without delay.
    const isDragged = !Number.isInteger(turn);
    const duration = Number.isInteger(from) ? 900 : 250;
    this.play(
      'turn',
      duration,
      (progress) => (this.turn = isDragged ? turn : mix(from, turn, progress)),
      Easing.Sinusoidal.InOut,
    );
  }

  hover(id: string | undefined): void {
    const from = new Map([...this.lights].filter(([, light]) => light > 0));
    if (id !== undefined) from.set(id, this.lights.get(id) ?? 0);
    this.play('hover', HOVER_MS, (progress) => {
      this.lights = new Map([...from].map(([each, light]) => [each, mix(light, Number(each === id), progress)]));
    });
  }

  private play(
    track: string,
    duration: number,
    update: (progress: number) => void,
    easing?: (share: number) => number,
  ): void {
    this.stop(track);
    let isOver = false;
    const step = (progress: number): void => {
      update(progress);
      this.strikePoses();
      isOver = progress === 1;
      if (isOver) this.stops.delete(track);
    };
    const stop = this.scheduler.tween(duration, step, easing);
    if (!isOver) this.stops.set(track, stop);
  }

  private stop(track: string): void {
    this.stops.get(track)?.();
    this.stops.delete(track);
  }

  private strikePoses(): void {
    const fade = 1 - this.progress('leave');
    this.poses = new Map([...this.starts].map(([id, start]) => [id, { ...start, alpha: start.alpha * fade }]));
    for (const { id, ring, x, y, radius, presence } of this.layout ? turned(this.layout, this.turn) : []) {
      const known = this.starts.get(id);
      const start = known ?? { x, y, radius: 0.4 * radius, alpha: 0, rotation: ring === 'centre' ? -Math.PI / 2 : 0 };
      const share = this.progress(known ? 'glide' : ring);
      this.poses.set(id, {
        x: mix(start.x, x, share),
        y: mix(start.y, y, share),
        radius: mix(start.radius, radius, share),
        alpha: mix(start.alpha, presence, share),
        rotation: mix(start.rotation, 0, share),
      });
    }
  }
}
