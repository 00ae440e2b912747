import { Texture, type Sprite } from 'pixi.js';
import { createContext, use, useState, type ReactNode, type Ref } from 'react';
import { smallPortrait } from '@/lib/cast/face';
import { useMoment } from './frame-loop';
import type { Images } from './images';
import { Density } from './space';
import type { Painting, Textures } from './textures';

export interface Assets {
  images: Images;
  textures: Textures;
}

export const AssetsContext = createContext<Assets | undefined>(undefined);

function useAssets(): Assets {
  const assets = use(AssetsContext);
  if (!assets) throw new Error('This component belongs inside a scene.');
  return assets;
}

/** `undefined` until it has loaded, and for one that is broken. */
export function useImage(url: string | undefined): ImageBitmap | undefined {
  const { images } = useAssets();
  return useMoment(() => (url ? images.get(url) : undefined));
}

/** The small picture, unless the face `isLarge`. Whichever is at hand serves meanwhile. */
export function usePortrait(url: string | undefined, isLarge: boolean): ImageBitmap | undefined {
  const { images } = useAssets();
  return useMoment(() => {
    if (!url) return undefined;
    const small = smallPortrait(url);
    return isLarge ? (images.get(url) ?? images.held(small)) : (images.held(url) ?? images.get(small));
  });
}

/** While a new painting waits for its turn, this is the texture of the one before. */
export function useTexture(painting: Painting | undefined): Texture | undefined {
  const { textures } = useAssets();
  const density = use(Density);
  const [textureOf] = useState(() => textures.follow());
  return useMoment(() => painting && textureOf(painting, density));
}

interface Props {
  /** Without one, nothing is painted or shown. */
  painting: Painting | undefined;
  ref?: Ref<Sprite>;
}

/** A sprite of a painting, at the painting's own size and with the device's own sharpness. */
export function Painted({ painting, ref }: Props): ReactNode {
  const texture = useTexture(painting);
  return (
    <pixiSprite
      ref={ref}
      texture={texture ?? Texture.EMPTY}
      anchor={texture?.defaultAnchor ?? 0}
      renderable={texture !== undefined}
    />
  );
}
