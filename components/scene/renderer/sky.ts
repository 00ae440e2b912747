import type { StageBox } from '@/components/rings/use-stage-box';
import { createStar, projectStar, recycleStar, STAR_COUNT } from '@/lib/layout/stars';
import { earthUrl } from '@/lib/web/urls';
import { glow } from './glow';
import type { Images } from './images';
import type { Placement } from './sprites';
import type { Painting } from './textures';

const CAMERA_SPEED = 0.022;
const STAR = glow('223 230 255', 4, 0.25);
const stars = Array.from({ length: STAR_COUNT }, () => createStar(Math.random));

/** Painted at its final size, so that a frame only copies it. */
const earthPainting = (image: ImageBitmap, { earth: { x, y, width }, ...box }: StageBox): Painting => ({
  key: `earth ${x} ${y}`,
  left: 0,
  top: 0,
  width: box.width,
  height: box.height - y,
  paint: (context) => context.drawImage(image, x, 0, width, (width * image.height) / image.width),
});

/** The stars and the Earth, in CSS pixels. */
export function* skyPlacements(box: StageBox, time: number, images: Images): Generator<Placement> {
  const { width, height, origin } = box;
  const [camera, reach] = [time * CAMERA_SPEED, 0.6 * Math.max(width, height)];
  for (const [index, star] of stars.entries()) {
    const { x, y, nearness } = projectStar((stars[index] = recycleStar(star, camera, Math.random)), camera);
    if (Math.abs(x * reach) > width || Math.abs(y * reach) > height) continue;
    yield {
      painting: STAR,
      x: origin.x + x * reach,
      y: origin.y + y * reach,
      alpha: Math.min(0.85, 2.5 * nearness),
      scale: 0.35 + 0.8 * nearness,
    };
  }
  const earth = images.get(earthUrl());
  if (earth) yield { painting: earthPainting(earth, box), x: 0, y: box.earth.y, alpha: 1 };
}
