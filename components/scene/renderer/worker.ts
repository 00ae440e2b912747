import { expose } from 'comlink';
import { DOMAdapter } from 'pixi.js';
import type { FontRule } from '../font-rules';
import { sans, serif } from './fonts';
import { Renderer } from './renderer';

declare const fonts: FontFaceSet;

// Pixi's own adapter for workers brings an XML parser along.
DOMAdapter.set({
  ...DOMAdapter.get(),
  createCanvas: (width = 1, height = 1) => new OffscreenCanvas(width, height),
  getFontFaceSet: () => fonts,
});

export class WorkerRenderer extends Renderer {
  override start(...[canvases, onChange]: Parameters<Renderer['start']>): ReturnType<Renderer['start']> {
    // Pixi asks for the context twice, which Firefox refuses on a canvas that has come from the page.
    const { sharp } = canvases;
    const getContext = (sharp as OffscreenCanvas).getContext.bind(sharp);
    let context: unknown;
    Object.assign(sharp, {
      getContext: (...asked: Parameters<typeof getContext>) => (context ??= getContext(...asked)),
    });
    return super.start(canvases, onChange);
  }

  /** A worker has none of the page's fonts. Each is fetched when a name needs it, and plain Latin at once. */
  async addFonts(rules: FontRule[]): Promise<void> {
    for (const { family, url, ...descriptors } of rules) fonts.add(new FontFace(family, `url(${url})`, descriptors));
    await Promise.allSettled([sans(1), serif(1)].map((font) => fonts.load(font.replace(/,.*/, ''))));
  }
}

expose(new WorkerRenderer());
