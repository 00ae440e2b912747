import { createRoot, extend } from '@pixi/react';
import { Container, Sprite, Ticker, type Renderer } from 'pixi.js';
import { Component, type ReactNode } from 'react';
import type { Size } from '@/lib/layout/map-camera';
import { FrameLoop, FrameLoopContext } from './frame-loop';
import { Space } from './space';

extend({
  Sprite,
  // @pixi/react destroys only the top of what it removes.
  Container: class extends Container {
    override destroy(): void {
      super.destroy({ children: true });
    }
  },
});

interface CommitProps {
  onDone: () => void;
  onError: (error: unknown) => void;
  children: ReactNode;
}

/** A root's `render` resolves before React has committed, and only logs a failure. This tells of both. */
class Commit extends Component<CommitProps, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override componentDidMount(): void {
    if (!this.state.hasFailed) this.props.onDone();
  }

  override componentDidUpdate(): void {
    this.componentDidMount();
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError(error);
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}

/** `createRoot` looks for an `HTMLCanvasElement`, which a worker lacks. Left defined, that would make Pixi read `document`. */
function rootOn(canvas: HTMLCanvasElement): ReturnType<typeof createRoot> {
  const isInWorker = typeof HTMLCanvasElement === 'undefined';
  if (isInWorker) Reflect.set(self, 'HTMLCanvasElement', OffscreenCanvas);
  const root = createRoot(canvas);
  if (isInWorker) Reflect.deleteProperty(self, 'HTMLCanvasElement');
  return root;
}

/** One canvas, with the React tree that fills it. It draws only when told to. */
export class Layer {
  private readonly root;
  private readonly loop = new FrameLoop();
  private tree: ReactNode;
  private ratio = 1;
  /** Counts the trees, so that each starts afresh, even after a failure. */
  private trees = 0;

  constructor(private readonly renderer: Renderer) {
    this.root = rootOn(renderer.canvas);
    // Given a renderer, the root starts none of its own, which would ask for frames for ever.
    this.root.applicationState.app.renderer = renderer;
  }

  /** Resolves once the display objects are those that this tree has at this moment. `ratio` is in canvas pixels per unit. */
  async update(tree: ReactNode, moment: unknown, ratio = 1): Promise<void> {
    const hasChanged = tree !== this.tree || ratio !== this.ratio;
    if (tree !== this.tree) this.trees++;
    [this.tree, this.ratio, this.loop.moment] = [tree, ratio, moment];
    if (hasChanged) await this.commit();
    while (this.loop.poll()) await this.commit();
  }

  empty(): Promise<void> {
    return this.update(null, undefined);
  }

  draw(size: Size): void {
    const { renderer, ratio } = this;
    const [width, height] = [Math.round(size.width * ratio), Math.round(size.height * ratio)];
    if (renderer.canvas.width !== width || renderer.canvas.height !== height) renderer.resize(width, height);
    this.loop.move();
    this.root.applicationState.app.render();
    // Pixi's housekeeping, which has no frames of its own.
    Ticker.system.update();
  }

  private commit(): Promise<void> {
    return new Promise((resolve, reject) => {
      const tree = (
        <FrameLoopContext value={this.loop}>
          <Commit key={this.trees} onDone={resolve} onError={reject}>
            <Space scale={this.ratio}>{this.tree}</Space>
          </Commit>
        </FrameLoopContext>
      );
      this.root.render(tree, {}).catch(reject);
    });
  }
}
