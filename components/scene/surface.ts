import { proxy, transfer, wrap, type Remote } from 'comlink';
import { earthUrl } from '@/lib/web/urls';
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
  /** After a fault. Engines have bugs that only a worker meets, so the next surface is the page's own. */
  giveUpWorker?: () => void;
}

type Canvases = Pick<Surface, 'sharp' | 'sky'>;
type Started = Pick<Surface, 'renderer' | 'giveUpWorker'> & Awaited<ReturnType<Renderer['start']>>;
type Start = (canvases: Canvases, onChange: OnChange) => Promise<Started>;

let surface: Promise<Surface> | undefined;
let mayUseWorker = true;

function createCanvas(layer: string): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.dataset.layer = layer;
  canvas.setAttribute('aria-hidden', 'true');
  return canvas;
}

const MOST_AWAITED = 60;

/** What the still is showing, in an image or as a map's background. An image that it has yet to get is not worth waiting for. */
export function shownPictures(): string[] {
  const faces = [...document.querySelectorAll<HTMLElement>('[data-stage] :is(img, a)')].flatMap((face) =>
    face instanceof HTMLImageElement
      ? (face.naturalWidth > 0 && face.getAttribute('src')) || []
      : (/url\((.+)\)/.exec(face.style.getPropertyValue('--face'))?.[1] ?? []),
  );
  return [...(document.querySelector('[data-earth]') ? [earthUrl()] : []), ...faces.slice(0, MOST_AWAITED)];
}

const inWorker: Start = async ({ sharp, sky }, onChange) => {
  const canvases = { sharp: sharp.transferControlToOffscreen(), sky: sky?.transferControlToOffscreen() };
  const worker = new Worker(/* webpackChunkName: "island-pixi" */ new URL('./renderer/worker.ts', import.meta.url));
  const renderer = wrap<WorkerRenderer>(worker);
  void renderer.preload(shownPictures());
  try {
    const [, abilities] = await Promise.race([
      Promise.all([
        renderer.addFonts(fontRules()),
        renderer.start(transfer(canvases, [canvases.sharp, canvases.sky ?? []].flat()), proxy(onChange)),
      ]),
      new Promise<never>((_, reject) => (worker.onerror = (event) => (event.preventDefault(), reject(event)))),
    ]);
    // Safari 16 has WebGL on the page alone.
    if (sky && !abilities.hasWebGL && createCanvas('sky').getContext('webgl2'))
      throw new Error('No WebGL in a worker.');
    const giveUpWorker = (): void => {
      worker.terminate();
      [surface, mayUseWorker] = [undefined, false];
    };
    return { renderer, giveUpWorker, ...abilities };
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
  const { hasWebGL, hasGpu, ...started } = await start({ sharp, sky }, (isLost) => {
    state.isLost = isLost;
    state.onChange?.();
  });
  return Object.assign(state, started, { sharp, sky: hasWebGL ? sky : undefined, quality: hasGpu ? HIGH : LOW });
}

/** One surface serves for the life of the page, however often a stage mounts, so that contexts cannot pile up. */
export function openSurface(): Promise<Surface> {
  surface ??= (mayUseWorker ? open(inWorker).catch(() => open(inPage)) : open(inPage)).catch((error: unknown) => {
    surface = undefined;
    throw error;
  });
  return surface;
}
