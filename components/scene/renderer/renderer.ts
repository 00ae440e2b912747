import { Container, DOMAdapter, Ticker } from 'pixi.js';
import type { MapMoment } from '../map/moment';
import type { Quality } from '../quality';
import type { RingsMoment } from '../rings/moment';
import { Images } from './images';
import { mapPlacements } from './map-placements';
import { ringPlacements } from './ring-placements';
import { EARTH, skyPlacements } from './sky';
import { Sprites } from './sprites';
import { startPixi, type Canvases, type Pixi } from './start-pixi';
import { Textures } from './textures';

export type Moment = RingsMoment | MapMoment;

export interface Frame {
  quality: Quality;
  /** How long the sky has drifted, in ms. */
  time: number;
  /** The frame is part of a move, so another follows at once. */
  isTweening: boolean;
}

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
  /** What the clouds were last drawn for. */
  private clouds?: { stage: Moment['stage']; time: number };
  private fontsLoading?: Promise<void>;

  async start(canvases: Canvases, onChange: OnChange): Promise<{ hasClouds: boolean; hasGpu: boolean }> {
    const { drawClouds, hasGpu } = (this.pixi = await startPixi(canvases));
    this.onChange = onChange;
    for (const canvas of [canvases.sharp, canvases.sky ?? []].flat()) {
      for (const kind of ['webglcontext', 'context']) {
        canvas.addEventListener(`${kind}lost`, () => (this.lost.add(canvas), this.report()));
        canvas.addEventListener(`${kind}restored`, () => (this.lost.delete(canvas), this.repaint()));
      }
    }
    return { hasClouds: drawClouds !== undefined, hasGpu };
  }

  /** Resolves once these are at hand. It need not wait for `start`. */
  preload(portraits: string[]): Promise<void> {
    return this.images.preload([EARTH, ...portraits], PICTURES_MS);
  }

  begin(view: Moment['view']): void {
    this.images.keepAtMost(CAPACITY[view].images);
    this.scene = { textures: new Textures(CAPACITY[view].textures), moment: {} };
  }

  /** `changes` is what differs from the moment before. Tells whether the names are in their own fonts. */
  draw({ quality, time, isTweening }: Frame, changes: Partial<Moment>): boolean {
    if (!this.pixi || !this.scene) return false;
    const { sharp } = this.pixi;
    const [{ textures }, { images }] = [this.scene, this];
    const moment = Object.assign(this.scene.moment, changes) as Moment;
    const ratio = Math.min(moment.stage.pixelRatio, quality.pixelRatio);
    const [flat, rings] = this.layers;

    textures.startFrame();
    rings.container.visible = moment.view === 'rings';
    if (moment.view === 'map') flat.show([...mapPlacements(moment, images)], textures, ratio, isTweening);
    else {
      const { origin, scale } = moment.stage;
      rings.container.position.set(Math.round(origin.x * ratio) / ratio, Math.round(origin.y * ratio) / ratio);
      rings.container.scale.set(scale);
      rings.show([...ringPlacements(moment, images)], textures, ratio * scale, isTweening);
      flat.show([...skyPlacements(moment.stage, time, images)], textures, ratio, isTweening);
      this.drawClouds(moment.stage, { quality, time, isTweening });
    }

    const [across, down] = [Math.round(moment.stage.width * ratio), Math.round(moment.stage.height * ratio)];
    if (sharp.canvas.width !== across || sharp.canvas.height !== down) sharp.resize(across, down);
    this.root.scale.set(ratio);
    sharp.render(this.root);
    // Pixi's housekeeping, which has no frames of its own.
    Ticker.system.update();
    return this.hasFonts();
  }

  /** Paints everything anew, and asks again for the pictures that failed. */
  repaint(): void {
    this.scene?.textures.clear();
    this.images.forgetBroken();
    this.clouds = undefined;
    this.report();
  }

  end(): void {
    this.scene?.textures.clear();
    this.images.clear();
    this.scene = this.clouds = undefined;
  }

  private report(): void {
    this.onChange?.(this.lost.size > 0);
  }

  private drawClouds(stage: Moment['stage'], { quality, time, isTweening }: Frame): void {
    const { skyRatio, cloudMs, pausesClouds } = quality;
    const isDue = time - (this.clouds?.time ?? 0) >= cloudMs && !(isTweening && pausesClouds);
    if (this.clouds?.stage === stage && !isDue) return;
    this.pixi?.drawClouds?.(Math.ceil(stage.width * skyRatio), Math.ceil(stage.height * skyRatio), time);
    this.clouds = { stage, time };
  }

  /** Painting a name asks for the fonts that it needs, and uses another until they come. */
  private hasFonts(): boolean {
    const fonts = DOMAdapter.get().getFontFaceSet();
    if (fonts?.status === 'loading')
      this.fontsLoading ??= fonts.ready.then(() => {
        this.fontsLoading = undefined;
        this.repaint();
      });
    return !this.fontsLoading;
  }
}
