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

const isVisible = ({ alpha }: Placement): boolean => alpha > 0.01;

/** A pool of sprites that shows a list of placements, from back to front. */
export class Sprites {
  readonly container = new Container<Sprite>();
  private shown = new Map<string | undefined, Painting>();

  /** `density` is in device pixels per unit of the container. */
  show(placements: Placement[], textures: Textures, density: number, isTweening: boolean): void {
    const { container } = this;
    const visible = (isTweening ? this.spread(placements, textures, density) : placements).filter(isVisible);
    for (const [index, { painting, x, y, alpha, scale = 1, scaleX = scale, rotation = 0 }] of visible.entries()) {
      const sprite = container.children[index] ?? container.addChild(new Sprite());
      const unit = density * (painting.scale ?? 1);
      sprite.texture = textures.get(painting, density);
      sprite.anchor.copyFrom(sprite.texture.defaultAnchor ?? { x: 0, y: 0 });
      sprite.position.set(Math.round(x * density) / density, Math.round(y * density) / density);
      sprite.scale.set(scaleX / unit, scale / unit);
      Object.assign(sprite, { rotation, alpha, visible: true });
    }
    for (const sprite of container.children.slice(visible.length)) sprite.visible = false;
    this.shown = new Map(visible.map(({ id, painting }) => [id, painting]));
  }

  /**
   * A selection needs some fifty new paintings, so they are spread over its frames, the centre's first. One not yet
   * seen is painted ahead of its cue, and one in view keeps its old look for a moment.
   */
  private spread(placements: Placement[], textures: Textures, density: number): Placement[] {
    const orOld = (placement: Placement): Placement => {
      const { id, painting } = placement;
      if (id === undefined || textures.prepare(painting, density)) return placement;
      return { ...placement, painting: this.shown.get(id) ?? painting };
    };
    return [...placements].reverse().map(orOld).reverse();
  }
}
