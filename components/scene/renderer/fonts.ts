import { DOMAdapter } from 'pixi.js';
import { SANS, SERIF } from '@/lib/views/font-stacks';

/** In a worker, Chromium sets a text as it first did, even once its font has come. Another name at the end of the list makes it start afresh. */
let arrivals = 0;
let loading: Promise<void> | undefined;

export const sans = (size: number): string => `500 ${size}px ${SANS},after-${arrivals}`;
export const serif = (size: number): string => `600 ${size}px ${SERIF},after-${arrivals}`;

/** Painting a name asks for the fonts that it needs, and uses another meanwhile. If any is on its way, this resolves once all have come. */
export function awaitedFonts(): Promise<void> | undefined {
  const fonts = DOMAdapter.get().getFontFaceSet();
  const faces = fonts?.status === 'loading' ? [...fonts].filter(({ status }) => status === 'loading') : [];
  if (faces.length > 0)
    loading ??= Promise.allSettled(faces.map(({ loaded }) => loaded)).then(() => {
      loading = undefined;
      arrivals++;
    });
  return loading;
}
