import 'pixi.js/filters';
import { useApplication } from '@pixi/react';
import { Filter, GlProgram, WebGLRenderer, type Container } from 'pixi.js';
import { useState, type ReactNode } from 'react';
import type { Size } from '@/lib/layout/map-camera';
import type { Frame } from '../../scheduler';
import { useFrame } from '../frame-loop';
import { Layer } from '../layer';
import { CLOUD_PERIOD_MS, CLOUD_SHADER, CLOUD_VERTEX_SHADER } from './cloud-shader';

class CloudFilter extends Filter {
  constructor() {
    super({
      glProgram: GlProgram.from({ vertex: CLOUD_VERTEX_SHADER, fragment: CLOUD_SHADER }),
      resources: { drift: { uTime: { value: 0, type: 'f32' } } },
    });
  }

  driftTo(time: number): void {
    this.resources.drift.uniforms.uTime = (time % CLOUD_PERIOD_MS) / CLOUD_PERIOD_MS;
  }
}

/** The filter reads no input, so there is nothing under it, and no sprite shader to compile. */
function Clouds(): ReactNode {
  const { app } = useApplication();
  const [filter] = useState(() => new CloudFilter());
  useFrame(({ time }: Frame) => filter.driftTo(time));
  const cover = (sheet: Container | null): void => void (sheet && (sheet.filterArea = app.screen));
  return <pixiContainer ref={cover} filters={[filter]} />;
}

const CLOUDS = <Clouds />;

/** Clouds have a small canvas of their own, stretched by CSS: shading the sharp layer's pixels would cost far more. */
export class CloudLayer {
  private layer?: Layer;
  private drawnAt?: number;

  constructor(private readonly context: WebGL2RenderingContext) {}

  /** Their shader is slow to compile, so a first pixel is drawn while the page works out its first frame. */
  async begin(): Promise<void> {
    this.forget();
    if (this.layer) return;
    const { context } = this;
    const renderer = new WebGLRenderer();
    await renderer.init({ canvas: context.canvas, context, width: 1, height: 1, skipExtensionImports: true });
    this.layer = new Layer(renderer);
    await this.layer.update(CLOUDS, { time: 0 });
    this.layer.draw(renderer.screen);
  }

  /** Once they have begun, draws them if they are due or have changed size. */
  async drift(stage: Size, frame: Frame): Promise<void> {
    const { layer, drawnAt, context } = this;
    const { quality, time, isTweening } = frame;
    const [width, height] = [Math.ceil(stage.width * quality.skyRatio), Math.ceil(stage.height * quality.skyRatio)];
    const isResized = context.canvas.width !== width || context.canvas.height !== height;
    const isDue = drawnAt === undefined || (time - drawnAt >= quality.cloudMs && !(isTweening && quality.pausesClouds));
    if (!layer || !(isDue || isResized)) return;
    await layer.update(CLOUDS, frame);
    layer.draw({ width, height });
    this.drawnAt = time;
  }

  /** After this they are due. */
  forget(): void {
    this.drawnAt = undefined;
  }
}
