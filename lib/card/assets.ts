import path from 'node:path';
import { Fonts } from './fonts';
import { Typesetter } from './typesetter';

/** What drawing needs from the outside. */
export interface CardAssets {
  siteName: string;
  /** The package's public/ folder. */
  publicFolder: string;
  type: Typesetter;
  /** The bytes for a key of a bundle's images. */
  image(key: string): Promise<Uint8Array | undefined>;
}

export function openCardAssets(supplies: Omit<CardAssets, 'type'>): CardAssets {
  return { ...supplies, type: new Typesetter(new Fonts(path.join(supplies.publicFolder, 'fonts'))) };
}
