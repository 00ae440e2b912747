import { Container, Sprite } from 'pixi.js';
import type { Painting, Textures } from './textures';

export interface Placement {
  painting: Painting;
  x: number;
  y: number;
  alpha: number;
  scale?: number;
  scaleX?: number;
  rotation?: number;
  /** Tells the same thing from frame to frame. During a move, one with an id may wait for its new painting. */
  id?: string;
}

/** How much of a frame may go to paintings that could have waited. */
const ALLOWANCE_MS = 3;

const isVisible = ({ alpha }: Placement): boolean => alpha > 0.01;

/** A pool of sprites that shows a list of placements, from back to front. */
export class Sprites {
  readonly container = new Container<Sprite>();
  private shown: Placement[] = [];
  private density = 1;

  /**
   * Has these painted, for `place` to show. `density` is in device pixels per unit of the container.
   *
   * A selection needs some fifty new paintings, so they are spread over its frames, the centre's first. One not yet
   * seen is painted ahead of its cue, and one in view keeps its old look for a moment.
   */
  prepare(placements: Placement[], textures: Textures, density: number, isTweening: boolean): void {
    const deadline = performance.now() + ALLOWANCE_MS;
    const before = new Map(isTweening ? this.shown.map(({ id, painting }) => [id, painting]) : []);
    const prepared = placements.reverse().map((placement) => {
      const { id, painting } = placement;
      const mayWait = isTweening && id !== undefined && !textures.get(painting, density);
      const isLate = mayWait && performance.now() > deadline;
      const chosen = (isLate && before.get(id)) || painting;
      if (isVisible(placement) || (mayWait && !isLate)) textures.paint(chosen, density);
      return chosen === painting ? placement : { ...placement, painting: chosen };
    });
    this.shown = prepared.filter(isVisible).reverse();
    this.density = density;
  }

  place(textures: Textures): void {
    const { container, density } = this;
    let used = 0;
    for (const { painting, x, y, alpha, scale = 1, scaleX = scale, rotation = 0 } of this.shown) {
      const texture = textures.get(painting, density);
      if (!texture) continue;
      const sprite = container.children[used++] ?? container.addChild(new Sprite());
      const unit = density * (painting.scale ?? 1);
      Object.assign(sprite, { texture, rotation, alpha, visible: true });
      sprite.anchor.copyFrom(texture.defaultAnchor ?? { x: 0, y: 0 });
      sprite.position.set(Math.round(x * density) / density, Math.round(y * density) / density);
      sprite.scale.set(scaleX / unit, scale / unit);
    }
    for (const sprite of container.children.slice(used)) sprite.visible = false;
  }
}
