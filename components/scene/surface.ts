import { proxy, transfer, wrap, type Remote } from 'comlink';
import { fontRules } from './font-rules';
import { HIGH, LOW, type Quality } from './quality';
import type { OnChange, Renderer } from './renderer/renderer';
import type { WorkerRenderer } from './renderer/worker';

/** The canvases, and the renderer that draws on them, wherever it runs. */
export interface Surface {
  renderer: Remote<Renderer> | Renderer;
  sharp: HTMLCanvasElement;
  /** Absent without WebGL. */
  sky?: HTMLCanvasElement;
  quality: Quality;
  /** A context is lost, so that the canvases are blank. */
  isLost: boolean;
  onChange?: () => void;
}

type Canvases = Pick<Surface, 'sharp' | 'sky'>;
type Started = Pick<Surface, 'renderer'> & Awaited<ReturnType<Renderer['start']>>;
type Start = (canvases: Canvases, onChange: OnChange) => Promise<Started>;

function createCanvas(layer: string): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.dataset.layer = layer;
  canvas.setAttribute('aria-hidden', 'true');
  return canvas;
}

/** One that the still has yet to get is not worth waiting for. */
export const shownPortraits = (): string[] =>
  [...document.querySelectorAll<HTMLImageElement>('[data-stage] img')].flatMap((image) =>
    image.naturalWidth > 0 ? (image.getAttribute('src') ?? []) : [],
  );

const inWorker: Start = async ({ sharp, sky }, onChange) => {
  const canvases = { sharp: sharp.transferControlToOffscreen(), sky: sky?.transferControlToOffscreen() };
  const worker = new Worker(/* webpackChunkName: "island-pixi" */ new URL('./renderer/worker.ts', import.meta.url));
  const renderer = wrap<WorkerRenderer>(worker);
  void renderer.preload(shownPortraits());
  try {
    const [, abilities] = await Promise.race([
      Promise.all([
        renderer.addFonts(fontRules()),
        renderer.start(transfer(canvases, [canvases.sharp, canvases.sky ?? []].flat()), proxy(onChange)),
      ]),
      new Promise<never>((_, reject) => (worker.onerror = (event) => (event.preventDefault(), reject(event)))),
    ]);
    // Safari 16 has WebGL on the page alone.
    if (sky && !abilities.hasWebGL) throw new Error('This worker has no WebGL.');
    return { renderer, ...abilities };
  } catch (error) {
    worker.terminate();
    throw error;
  }
};

const inPage: Start = async (canvases, onChange) => {
  const { Renderer } = await import('./renderer/renderer');
  const renderer = new Renderer();
  return { renderer, ...(await renderer.start(canvases, onChange)) };
};

async function open(start: Start): Promise<Surface> {
  // A page has about 16 WebGL contexts to share among all its frames, so an embed takes none.
  const [sharp, sky] = [createCanvas('relations'), self === top ? createCanvas('sky') : undefined];
  const state: Pick<Surface, 'isLost' | 'onChange'> = { isLost: false };
  const { renderer, hasWebGL, hasGpu } = await start({ sharp, sky }, (isLost) => {
    state.isLost = isLost;
    state.onChange?.();
  });
  return Object.assign(state, { renderer, sharp, sky: hasWebGL ? sky : undefined, quality: hasGpu ? HIGH : LOW });
}

let surface: Promise<Surface> | undefined;

/** One surface serves for the life of the page, however often a stage mounts, so that contexts cannot pile up. */
export function openSurface(): Promise<Surface> {
  surface ??= open(inWorker)
    .catch(() => open(inPage))
    .catch((error: unknown) => {
      surface = undefined;
      throw error;
    });
  return surface;
}
