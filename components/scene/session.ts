import type { StageState } from '@/components/stage/stage-state';
import type { Moment } from './renderer/renderer';
import { Scheduler, type Frame } from './scheduler';
import { shownPictures, type Surface } from './surface';

const INPUTS = ['pointermove', 'pointerdown', 'keydown', 'wheel', 'scroll'];

export interface SceneHooks {
  onState(state: StageState): void;
  onFault(error: unknown): void;
}

interface SessionHooks extends SceneHooks {
  /** What the next frame shows. Nothing is drawn until there is something. */
  moment(frame: Frame): Moment | undefined;
  /** The canvas has just taken the still's place. */
  onDrawn?(): void;
}

/** A surface at work on one stage: it has the frames drawn, and listens for all that should start or stop them. */
export class Session {
  readonly scheduler: Scheduler;
  /** A whole frame is on the canvases, so that they can take the still's place. */
  private isDrawn = false;
  private isMoving = false;
  private isLive = false;
  private isOnScreen = true;
  private sent: Partial<Record<string, unknown>> = {};
  private readonly ended = new AbortController();
  private readonly observer = new IntersectionObserver((entries) => {
    this.isOnScreen = entries.at(-1)?.isIntersecting ?? true;
    this.review();
  });

  constructor(
    private readonly surface: Surface,
    private readonly view: Moment['view'],
    stage: HTMLElement,
    private readonly hooks: SessionHooks,
  ) {
    const onActivity = (isLive: boolean): void => {
      this.isLive = isLive;
      this.report();
    };
    this.scheduler = new Scheduler(
      { draw: (frame) => this.draw(frame), onActivity, onFault: this.fail },
      surface.quality,
    );
    stage.querySelector('[data-canvas]')?.append(surface.sharp);
    this.observer.observe(stage);

    const on = (target: EventTarget, type: string, listener: () => void): void =>
      target.addEventListener(type, listener, { passive: true, signal: this.ended.signal });
    for (const type of INPUTS) on(window, type, () => this.scheduler.wake());
    on(document, 'visibilitychange', () => this.review());
    // Portraits may have failed to load.
    on(window, 'online', () => void surface.renderer.repaint());
    surface.onChange = () => (surface.isLost || !this.isDrawn ? this.review() : this.scheduler.requestFrame());
    surface.renderer.begin(view, shownPictures()).catch(this.fail);
  }

  /** Nothing moves under the still, so that the canvas takes over from the same picture. */
  setMoving(isMoving: boolean): void {
    this.isMoving = isMoving;
    this.scheduler.setMoving(isMoving && this.isDrawn);
  }

  end(): void {
    this.ended.abort();
    this.observer.disconnect();
    this.surface.onChange = undefined;
    this.review();
    void this.surface.renderer.end();
    this.surface.sharp.remove();
    this.surface.sky?.remove();
  }

  private readonly fail = (error: unknown): void => {
    if (this.ended.signal.aborted) return;
    this.surface.giveUpWorker?.();
    this.hooks.onFault(error);
  };

  private get canDraw(): boolean {
    return !this.surface.isLost && !this.ended.signal.aborted;
  }

  private review(): void {
    this.isDrawn &&= this.canDraw;
    this.scheduler.setVisible(this.canDraw && this.isOnScreen && !document.hidden);
    this.report();
  }

  private report(): void {
    this.hooks.onState(!this.isDrawn ? 'still' : this.isLive ? 'live' : 'resting');
  }

  private async draw(frame: Frame): Promise<void> {
    const moment = this.hooks.moment(frame);
    if (!moment) return;
    // What crosses to a worker is copied, so only the fields that have changed are sent.
    const changes = Object.entries(moment).filter(([field, value]) => this.sent[field] !== value);
    this.sent = { ...moment };
    const { renderer, sharp, sky } = this.surface;
    const [isWhole] = await Promise.all([
      renderer.draw(frame, Object.fromEntries(changes)),
      this.isDrawn || renderer.shown(),
    ]);
    if (this.isDrawn || !isWhole || !this.canDraw) return;
    this.isDrawn = true;
    this.setMoving(this.isMoving);
    this.isLive = this.scheduler.isAwake;
    this.report();
    this.hooks.onDrawn?.();
    // A map keeps the still's clouds.
    if (this.view === 'rings' && sky) sharp.before(sky);
  }
}
