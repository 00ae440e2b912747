import { Ticker } from 'pixi.js';
import type { StageState } from '@/components/diagram/stage-state';
import type { StageBox } from '@/components/diagram/use-stage-box';
import type { PixiApp } from './pixi-app';
import { Images } from './images';
import { nextTask } from './next-task';
import { LOW } from './quality';
import { Choreography } from './relations/choreography';
import { Scheduler } from './scheduler';
import { Textures } from './textures';

type Size = Pick<StageBox, 'width' | 'height' | 'pixelRatio'>;

const INPUTS = ['pointermove', 'pointerdown', 'keydown', 'wheel', 'scroll'];
/** How long the first frame waits for its pictures, so that no face of the still turns into a monogram. */
const PICTURES_MS = 1000;

/** Pixi at work on one stage: it draws the frames, and listens for all that should start or stop them. */
export class Session {
  readonly scheduler: Scheduler;
  readonly moves: Choreography;
  readonly textures: Textures;
  readonly images: Images;
  readonly pixelRatio = (box: Size): number => Math.min(box.pixelRatio, this.scheduler.quality.pixelRatio);
  private box?: Size;
  /** What the clouds were last drawn for. */
  private clouds?: { box: Size; time: number };
  private isOnScreen = true;
  private readonly lost = new Set<HTMLCanvasElement>();
  private readonly canvases: HTMLCanvasElement[];
  private readonly listening = new AbortController();
  private readonly observer = new IntersectionObserver((entries) => {
    this.isOnScreen = entries.at(-1)?.isIntersecting ?? true;
    this.review();
  });

  constructor(
    private readonly pixi: PixiApp,
    host: HTMLElement,
    readonly stage: HTMLElement,
    private readonly onState: (state: StageState) => void,
    onFault: (error: unknown) => void,
    /** How many paintings and pictures to keep, for a stage that shows more than the rings do. */
    capacity?: number,
  ) {
    this.textures = new Textures(capacity);
    this.images = new Images(() => this.scheduler.requestFrame(), capacity);
    this.scheduler = new Scheduler(
      {
        draw: () => this.draw(),
        onActivity: (isLive) =>
          this.lost.size > 0 || !this.box || !this.textures.isWarm
            ? this.showStill()
            : onState(isLive ? 'live' : 'resting'),
        onFault,
        onStruggle: () => (this.scheduler.quality = LOW),
      },
      pixi.quality,
    );
    this.moves = new Choreography(this.scheduler);
    this.canvases = [...(pixi.clouds ? [pixi.clouds.canvas] : []), pixi.app.canvas];
    host.append(...this.canvases);
    this.observer.observe(stage);

    const on = (target: EventTarget, types: string[], listener: () => void): void =>
      types.forEach((type) =>
        target.addEventListener(type, listener, { passive: true, signal: this.listening.signal }),
      );
    on(window, INPUTS, () => this.scheduler.wake());
    on(document, ['visibilitychange'], () => this.review());
    // Names were painted in a fallback font, or portraits failed to load.
    on(document.fonts, ['loadingdone'], () => this.repaint());
    on(window, ['online'], () => this.repaint());
    for (const canvas of this.canvases) {
      on(canvas, ['webglcontextlost', 'contextlost'], () => {
        this.lost.add(canvas);
        this.review();
      });
      on(canvas, ['webglcontextrestored', 'contextrestored'], () => {
        this.lost.delete(canvas);
        this.repaint();
      });
    }
  }

  /** Does beforehand, and in pieces, what would make the first frame long. Meanwhile the still is showing. */
  async rehearse(box: Size, pictures: string[]): Promise<void> {
    const loading = this.images.preload(pictures, PICTURES_MS);
    await nextTask();
    this.drawClouds(box);
    await nextTask();
    this.drawSharpLayer(box);
    await loading;
  }

  /** Called once the scene for this box is in place; nothing is drawn before. */
  fit(box: Size): void {
    this.box = box;
    this.scheduler.requestFrame();
  }

  end(): void {
    this.listening.abort();
    this.observer.disconnect();
    this.box = undefined;
    this.scheduler.setVisible(false);
    this.pixi.render(null);
    this.textures.clear();
    this.images.clear();
    for (const canvas of this.canvases) canvas.remove();
  }

  private repaint(): void {
    this.textures.clear();
    this.images.forgetBroken();
    this.clouds = undefined;
    this.review();
  }

  private review(): void {
    this.scheduler.setVisible(this.isOnScreen && !document.hidden && this.lost.size === 0);
  }

  private showStill(): void {
    for (const { style } of this.stage.querySelectorAll<HTMLElement>('a[data-ring]'))
      style.translate = style.scale = '';
    this.onState('still');
  }

  private draw(): void {
    if (!this.box) return;
    this.textures.endFrame();
    // The first picture is painted over several frames, under the still.
    if (!this.textures.isWarm) return this.scheduler.requestFrame();
    this.drawSharpLayer(this.box);
    // Pixi's housekeeping, which has no frames of its own.
    Ticker.system.update();

    const { ambientTime, quality, isTweening } = this.scheduler;
    const isDue = ambientTime - (this.clouds?.time ?? 0) >= quality.cloudMs;
    // On a slow device the clouds wait for a move to finish.
    if (this.clouds?.box !== this.box || (isDue && !(isTweening && quality === LOW))) this.drawClouds(this.box);
  }

  private drawSharpLayer(box: Size): void {
    const { app } = this.pixi;
    const ratio = this.pixelRatio(box);
    const [across, down] = [Math.round(box.width * ratio), Math.round(box.height * ratio)];
    if (app.canvas.width !== across || app.canvas.height !== down) app.renderer.resize(across, down);
    app.stage.scale.set(ratio);
    app.render();
  }

  private drawClouds(box: Size): void {
    const { ambientTime: time, quality } = this.scheduler;
    this.pixi.clouds?.draw(Math.ceil(box.width * quality.skyRatio), Math.ceil(box.height * quality.skyRatio), time);
    this.clouds = { box, time };
  }
}
