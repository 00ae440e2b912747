import { DOMAdapter } from 'pixi.js';
import { SANS, SERIF } from '@/lib/views/font-stacks';

/** In a worker, Chromium sets a text as it first did, even once its font has come. Another name at the end of the list makes it start afresh. */
let arrivals = 0;
let isWaiting = false;

export const sans = (size: number): string => `500 ${size}px ${SANS},after-${arrivals}`;
export const serif = (size: number): string => `600 ${size}px ${SERIF},after-${arrivals}`;

/**
 * Painting a name asks for the fonts that it needs, and uses another meanwhile. Tells whether any is on its way, in which
 * case `repaint` is called once all have come.
 */
export function whenFontsCome(repaint: () => void): boolean {
  const fonts = DOMAdapter.get().getFontFaceSet();
  const faces = fonts?.status === 'loading' ? [...fonts].filter(({ status }) => status === 'loading') : [];
  if (faces.length > 0 && !isWaiting) {
    isWaiting = true;
    void Promise.allSettled(faces.map(({ loaded }) => loaded)).then(() => {
      isWaiting = false;
      arrivals++;
      repaint();
    });
  }
  return isWaiting;
}
