import type { ReactNode } from 'react';
import type { MapMoment } from '../map/moment';
import type { RingsMoment } from '../rings/moment';
import type { Frame } from '../scheduler';
import { whenFontsCome } from './fonts';
import { Images } from './images';
import { Layer } from './layer';
import { AssetsContext } from './painted';
import { RingsInTheSky } from './rings/rings';
import { CloudLayer } from './sky/clouds';
import { startPixi, type Canvases } from './start-pixi';
import { Textures } from './textures';

export type Moment = RingsMoment | MapMoment;

/** Something has changed by itself: a picture or a font has come, or a context has been lost or restored. */
export type OnChange = (isLost: boolean) => void;

/** The rings keep two full diagrams, as in the middle of a selection. A map keeps faces and names for 500 people. */
const CAPACITY = { rings: { textures: 150, images: 80 }, map: { textures: 2200, images: 2200 } };
/** How long the first frame waits for its pictures, so that no face of the still turns into a monogram. */
const PICTURES_MS = 1000;
/** A selection needs some fifty new paintings, which are spread over its frames at this much for each. */
const PAINTING_MS = 3;

interface Scene {
  tree: ReactNode;
  textures: Textures;
  moment?: Moment;
}

/** Draws the moments that it is given, and keeps no time. It knows nothing of the page, so it can run in a worker. */
export class Renderer {
  private sharp?: Layer;
  private clouds?: CloudLayer;
  private scene?: Scene;
  private onChange?: OnChange;
  private readonly lost = new Set<EventTarget>();
  private readonly images = new Images(
    () => this.report(),
    () => this.queue,
  );
  private queue: Promise<unknown> = Promise.resolve();

  async start(canvases: Canvases, onChange: OnChange): Promise<{ hasWebGL: boolean; hasGpu: boolean }> {
    const { sharp, sky, hasGpu } = await startPixi(canvases);
    this.sharp = new Layer(sharp);
    this.clouds = sky && new CloudLayer(sky);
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

  /** Frames may be sent at once. The first waits for these pictures. */
  begin(view: Moment['view'], pictures: string[]): Promise<void> {
    this.images.keepAtMost(CAPACITY[view].images);
    return this.inTurn(async () => {
      // Only the map's own page loads its code.
      const View = view === 'map' ? (await import('./map/cast-map')).CastMap : RingsInTheSky;
      const textures = new Textures(CAPACITY[view].textures);
      const tree = (
        <AssetsContext value={{ images: this.images, textures }}>
          <View />
        </AssetsContext>
      );
      this.scene = { tree, textures };
      // A map draws nothing at rest, so it keeps the still's clouds.
      await Promise.all([this.preload(pictures), view === 'rings' && this.clouds?.begin()]);
    });
  }

  /** `changes` is what differs from the moment before. Tells whether the names are in their own fonts. */
  draw(frame: Frame, changes: Partial<Moment>): Promise<boolean> {
    return this.inTurn(async () => {
      const { scene, sharp } = this;
      if (!scene || !sharp) return false;
      const moment = (scene.moment = { ...scene.moment, ...changes } as Moment);
      const ratio = Math.min(moment.stage.pixelRatio, frame.quality.pixelRatio);
      const update = (): Promise<void> => sharp.update(scene.tree, moment, ratio);
      await update();
      const painting = scene.textures.paint(frame.isTweening ? PAINTING_MS : Infinity);
      // Before anything is awaited, or a font could come unnoticed.
      const lacksFonts = whenFontsCome(this.repaint);
      if (await painting) await update();
      sharp.draw(moment.stage);
      if (moment.view === 'rings') await this.clouds?.drift(moment.stage, frame);
      return !lacksFonts;
    });
  }

  /** Resolves once what has been drawn is on its way to the screen, which from a worker takes a frame of its own. */
  async shown(): Promise<void> {
    await this.queue;
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  }

  /** Paints everything anew, and asks again for the pictures that failed. */
  readonly repaint = (): Promise<void> =>
    this.inTurn(async () => {
      this.scene?.textures.clear();
      this.images.forgetBroken();
      this.clouds?.forget();
      this.report();
    });

  end(): Promise<void> {
    return this.inTurn(async () => {
      await this.sharp?.empty();
      this.scene?.textures.clear();
      this.images.clear();
      this.scene = undefined;
    });
  }

  private report(): void {
    this.onChange?.(this.lost.size > 0);
  }

  /** React and the painting take their time, and nothing may change under them meanwhile. */
  private inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(task);
    this.queue = result.catch(() => undefined);
    return result;
  }
}
