import { Easing, Group, Tween } from '@tweenjs/tween.js';
import { LOW, type Quality } from './quality';

/** The sky drifts this long after the last input, slowing to a halt at the end. */
const AWAKE_MS = 24_000;
const SLOWING_MS = 3000;
const LONG_FRAME_MS = 40;
const LONG_FRAMES_TOLERATED = 12;
/** One being drawn and one waiting. More would only queue, and show the past. */
const FRAMES_IN_FLIGHT = 2;

export interface Frame {
  quality: Quality;
  /** How long the sky has drifted, in ms. */
  time: number;
  /** The frame is part of a move, so another follows at once. */
  isTweening: boolean;
}

interface Hooks {
  /** Resolves once the frame is drawn. */
  draw(frame: Frame): Promise<void>;
  onActivity(isLive: boolean): void;
  onFault(error: unknown): void;
}

/** The only place that asks for frames. Tweens get every frame, the drifting sky a few, a still picture none. */
export class Scheduler {
  private time = 0;
  private inFlight = 0;
  private isFrameOwed = false;
  private readonly tweens = new Group();
  private isMoving = false;
  private isVisible = true;
  private awakeUntil = 0;
  private lastFrame?: { at: number; wasTweening: boolean };
  private longFrames = 0;
  private frame?: number;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly hooks: Hooks,
    private quality: Quality,
  ) {}

  get isAwake(): boolean {
    return this.isMoving && this.isVisible && performance.now() < this.awakeUntil;
  }

  setMoving(isMoving: boolean): void {
    this.isMoving = isMoving;
    this.wake();
    this.requestFrame();
  }

  setVisible(isVisible: boolean): void {
    this.isVisible = isVisible;
    this.halt();
    if (isVisible) this.setMoving(this.isMoving);
    else this.settle();
  }

  wake(): void {
    const wasAwake = this.isAwake;
    this.awakeUntil = performance.now() + AWAKE_MS;
    if (!wasAwake && this.isAwake) this.requestFrame();
  }

  requestFrame(): void {
    clearTimeout(this.timer);
    this.isFrameOwed = this.inFlight >= FRAMES_IN_FLIGHT;
    if (this.isVisible && !this.isFrameOwed) this.frame ??= requestAnimationFrame(() => this.run());
  }

  /** Calls `update` with progress from 0 to 1; without motion, with 1 at once. Returns the way to stop it. */
  tween(duration: number, update: (progress: number) => void, easing = Easing.Linear.None): () => void {
    const tween = new Tween({ progress: 0 }).to({ progress: 1 }, duration).easing(easing);
    const stop = (): void => this.tweens.remove(tween);
    const isAnimated = this.isMoving && this.isVisible;
    update(isAnimated ? 0 : 1);
    if (isAnimated)
      this.tweens.add(
        tween
          .onUpdate(({ progress }) => update(progress))
          .onComplete(stop)
          .start(),
      );
    this.requestFrame();
    return stop;
  }

  /** Rest begins once the last frame has been drawn, and not when it is sent. */
  private settle(): void {
    if (!this.lastFrame && this.inFlight === 0) this.hooks.onActivity(false);
  }

  private halt(): void {
    clearTimeout(this.timer);
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    this.frame = this.lastFrame = undefined;
  }

  private run(): void {
    const now = performance.now();
    const elapsed = now - (this.lastFrame?.at ?? now);
    this.frame = undefined;
    if (this.isAwake) this.time += Math.min(elapsed, 250) * Math.min(1, (this.awakeUntil - now) / SLOWING_MS);
    if (this.lastFrame?.wasTweening)
      this.longFrames = Math.max(0, this.longFrames + (elapsed > LONG_FRAME_MS ? 1 : -1));
    if (this.longFrames === LONG_FRAMES_TOLERATED) this.quality = LOW;

    // Pausing finishes whatever is in flight.
    this.tweens.update(this.isMoving ? now : Infinity);
    const isTweening = this.tweens.getAll().length > 0;
    this.inFlight++;
    this.hooks.draw({ quality: this.quality, time: this.time, isTweening }).then(() => {
      this.inFlight--;
      if (this.isFrameOwed) this.requestFrame();
      this.settle();
    }, this.hooks.onFault);

    const isLive = isTweening || this.isAwake;
    this.lastFrame = isLive ? { at: now, wasTweening: isTweening } : undefined;
    if (isTweening) this.requestFrame();
    else if (isLive) this.timer = setTimeout(() => this.requestFrame(), this.quality.ambientMs);
    if (isLive) this.hooks.onActivity(true);
  }
}
