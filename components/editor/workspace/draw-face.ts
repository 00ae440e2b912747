import { createAvatar } from '@dicebear/core';
import * as lorelei from '@dicebear/lorelei';

export const HAIR_COLORS = { black: '2a2233', brown: '6b4226', red: 'b5532a', fair: 'd9b25f', grey: 'c9c9d1' };
export const SKIN_COLORS = { pale: 'f7ecd9', tan: 'e5bd94', brown: 'bb8760', dark: '8d5c3e' };
const SHORT_HAIR = [1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 20, 22, 25, 27, 28, 34, 39, 43, 44, 47];

export interface Features {
  length: 'long' | 'short';
  hair: keyof typeof HAIR_COLORS;
  skin: keyof typeof SKIN_COLORS;
  hasBeard?: boolean;
  hasGlasses?: boolean;
}

type Hair = NonNullable<lorelei.Options['hair']>[number];
const hairOf = (isShort: boolean): Hair[] =>
  Array.from({ length: 48 }, (_, at) => at + 1)
    .filter((number) => SHORT_HAIR.includes(number) === isShort)
    .map((number) => `variant${String(number).padStart(2, '0')}` as Hair);

/** A data URL of a face from Lisa Wischofsky's Lorelei set, which is CC0. `style` counts round the cuts of hair. */
export function drawFace(seed: string, style: number, { length, hair, skin, hasBeard, hasGlasses }: Features): string {
  const styles = hairOf(length === 'short');
  return createAvatar(lorelei, {
    seed,
    size: 512,
    scale: 106,
    hair: [styles[style % styles.length] ?? 'variant01'],
    hairColor: [HAIR_COLORS[hair]],
    skinColor: [SKIN_COLORS[skin]],
    mouth: ['happy01', 'happy02', 'happy03', 'happy08', 'happy13', 'sad01', 'sad05'],
    beardProbability: hasBeard ? 100 : 0,
    glassesProbability: hasGlasses ? 100 : 0,
    glasses: ['variant01', 'variant03', 'variant04'],
    earringsProbability: length === 'long' ? 15 : 0,
    hairAccessoriesProbability: 0,
  }).toDataUri();
}
