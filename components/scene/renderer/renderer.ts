import { Container, Ticker } from 'pixi.js';
import type { MapMoment } from '../map/moment';
import type { RingsMoment } from '../rings/moment';
import type { Frame } from '../scheduler';
import { createClouds, type Clouds } from './clouds';
import { awaitedFonts } from './fonts';
import { Images } from './images';
import { ringPlacements } from './ring-placements';
import { skyPlacements } from './sky';
import { Sprites } from './sprites';
import { startPixi, type Canvases, type Pixi } from './start-pixi';
import { Textures } from './textures';

export type Moment = RingsMoment | MapMoment;

/** Something has changed by itself: a picture or a font has come, or a context has been lost or restored. */
export type OnChange = (isLost: boolean) => void;

/** The rings keep two full diagrams, as in the middle of a selection. A map keeps faces and names for 500 people. */
const CAPACITY = { rings: { textures: 150, images: 80 }, map: { textures: 2200, images: 2200 } };
/** How long the first frame waits for its pictures, so that no face of the still turns into a monogram. */
const PICTURES_MS = 1000;

/** Draws the moments that it is given, and keeps no time. It knows nothing of the page, so it can run in a worker. */
export class Renderer {
  private pixi?: Pixi;
  private onChange?: OnChange;
  private readonly lost = new Set<EventTarget>();
  /** In CSS pixels, and in the rings' design units. */
  private readonly layers = [new Sprites(), new Sprites()] as const;
  private readonly root = new Container({ children: this.layers.map(({ container }) => container) });
  private readonly images = new Images(() => this.report());
  private scene?: { textures: Textures; moment: Partial<Moment> };
  private map?: typeof import('./map-placements');
  private clouds?: Clouds;
  private cloudsStarting?: Promise<Clouds>;
  private drawing: Promise<unknown> = Promise.resolve();
  private repaints = 0;
  private awaitedFonts?: Promise<void>;

  async start(canvases: Canvases, onChange: OnChange): Promise<{ hasWebGL: boolean; hasGpu: boolean }> {
    const { sky, hasGpu } = (this.pixi = await startPixi(canvases));
    this.onChange = onChange;
    for (const canvas of [canvases.sharp, canvases.sky ?? []].flat()) {
      for (const kind of ['webglcontext', 'context']) {
        canvas.addEventListener(`${kind}lost`, () => (this.lost.add(canvas), this.report()));
        canvas.addEventListener(`${kind}restored`, () => (this.lost.delete(canvas), this.repaint()));
      }
    }
    return { hasWebGL: sky !== undefined, hasGpu };
  }

  /** Resolves once these are at hand. It need not wait for `start`. */
  preload(pictures: string[]): Promise<void> {
    return this.images.preload(pictures, PICTURES_MS);
  }

  async begin(view: Moment['view']): Promise<void> {
    this.images.keepAtMost(CAPACITY[view].images);
    this.scene = { textures: new Textures(CAPACITY[view].textures), moment: {} };
    // Only the map's own page loads its code.
    if (view === 'map') this.map ??= await import('./map-placements');
  }

  /** `changes` is what differs from the moment before. Tells whether the names are in their own fonts. */
  draw(frame: Frame, changes: Partial<Moment>): Promise<boolean> {
    const { scene } = this;
    return this.inTurn(async () => {
      if (!scene || scene !== this.scene) return false;
      const moment = Object.assign(scene.moment, changes) as Moment;
      const ratio = Math.min(moment.stage.pixelRatio, frame.quality.pixelRatio);
      const { textures } = scene;
      this.prepare(moment, frame, ratio, textures);
      const hasFonts = this.hasFonts();
      const { repaints } = this;
      await textures.settle();
      // Or else the textures are gone, and another frame is on its way.
      if (repaints !== this.repaints || scene !== this.scene) return false;
      for (const layer of this.layers) layer.place(textures);
      this.render(moment.stage, ratio);
      if (moment.view === 'rings') this.clouds?.update(moment.stage, frame);
      return hasFonts;
    });
  }

  /** Draws the clouds for the first time. Later frames keep them drifting. */
  async addClouds(frame: Frame): Promise<void> {
    if (!this.pixi?.sky) return;
    this.clouds = await (this.cloudsStarting ??= createClouds(this.pixi.sky));
    const stage = this.scene?.moment.stage;
    if (stage) this.clouds.update(stage, frame);
    await this.shown();
  }

  /** Resolves once what has been drawn is on its way to the screen, which from a worker takes a frame of its own. */
  async shown(): Promise<void> {
    await this.drawing;
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  }

  /** Paints everything anew, and asks again for the pictures that failed. */
  repaint(): void {
    this.repaints++;
    this.scene?.textures.clear();
    this.images.forgetBroken();
    this.clouds?.forget();
    this.report();
  }

  end(): void {
    this.scene?.textures.clear();
    this.images.clear();
    this.clouds?.forget();
    this.scene = undefined;
  }

  private report(): void {
    this.onChange?.(this.lost.size > 0);
  }

  private inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.drawing.then(task);
    this.drawing = result.catch(() => undefined);
    return result;
  }

  private prepare(moment: Moment, { time, isTweening }: Frame, ratio: number, textures: Textures): void {
    const [flat, rings] = this.layers;
    if (moment.view === 'map') {
      rings.prepare([], textures, ratio, isTweening);
      return flat.prepare([...(this.map?.mapPlacements(moment, this.images) ?? [])], textures, ratio, isTweening);
    }
    const { origin, scale } = moment.stage;
    rings.container.position.set(Math.round(origin.x * ratio) / ratio, Math.round(origin.y * ratio) / ratio);
    rings.container.scale.set(scale);
    rings.prepare([...ringPlacements(moment, this.images)], textures, ratio * scale, isTweening);
    flat.prepare([...skyPlacements(moment.stage, time, this.images)], textures, ratio, isTweening);
  }

  private render({ width, height }: Moment['stage'], ratio: number): void {
    if (!this.pixi) return;
    const { sharp } = this.pixi;
    const [across, down] = [Math.round(width * ratio), Math.round(height * ratio)];
    if (sharp.canvas.width !== across || sharp.canvas.height !== down) sharp.resize(across, down);
    this.root.scale.set(ratio);
    sharp.render(this.root);
    // Pixi's housekeeping, which has no frames of its own.
    Ticker.system.update();
  }

  private hasFonts(): boolean {
    const awaited = awaitedFonts();
    if (awaited !== this.awaitedFonts) void awaited?.then(() => this.repaint());
    this.awaitedFonts = awaited;
    return !awaited;
  }
}
