import { Sprite, type Container } from 'pixi.js';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { StageBox } from '@/components/diagram/use-stage-box';
import { createStar, projectStar, recycleStar, STAR_COUNT } from '@/lib/layout/stars';
import { glow } from '../glow';
import { assetUrl } from '@/lib/site/urls';
import { dress, Painted, useFrame, useResources, type Placement } from '../painted';
import type { Painting } from '../textures';

export const EARTH = assetUrl('earth.webp');
const CAMERA_SPEED = 0.022;
const STAR = glow('223 230 255', 4, 0.25);
const stars = Array.from({ length: STAR_COUNT }, () => createStar(Math.random));

function placeStar(index: number, time: number, { width, height, origin }: StageBox): Placement | undefined {
  const [last, camera] = [stars[index], time * CAMERA_SPEED];
  if (!last) return undefined;
  const { x, y, nearness } = projectStar((stars[index] = recycleStar(last, camera, Math.random)), camera);
  const reach = 0.6 * Math.max(width, height);
  if (nearness === 0 || Math.abs(x * reach) > width || Math.abs(y * reach) > height) return undefined;
  return {
    painting: STAR,
    x: origin.x + x * reach,
    y: origin.y + y * reach,
    alpha: Math.min(0.85, 2.5 * nearness),
    scale: 0.35 + 0.8 * nearness,
  };
}

/** A pool of plain sprites: as components, they would be half of all that React has to mount. */
function Stars({ box }: { box: StageBox }): ReactNode {
  const resources = useResources();
  const pool = useRef<Container<Sprite>>(null);
  useLayoutEffect(() => {
    const sprites = stars.map(() => new Sprite());
    pool.current?.addChild(...sprites);
    return () => sprites.forEach((sprite) => sprite.destroy());
  }, []);
  useFrame(() =>
    pool.current?.children.forEach((sprite, index) =>
      dress(sprite, placeStar(index, resources.scheduler.ambientTime, box), resources),
    ),
  );
  return <pixiContainer ref={pool} />;
}

function Earth({ box }: { box: StageBox }): ReactNode {
  const { images } = useResources();
  const place = (): Placement | undefined => {
    const image = images.get(EARTH);
    if (!image) return undefined;
    const { x, y, width } = box.earth;
    // Painted at its final size, so that a frame only copies it.
    const painting: Painting = {
      key: `earth ${x} ${y}`,
      left: 0,
      top: 0,
      width: box.width,
      height: box.height - y,
      paint: (context) => context.drawImage(image, x, 0, width, (width * image.height) / image.width),
    };
    return { painting, x: 0, y, alpha: 1 };
  };
  return <Painted place={place} />;
}

/** The stars and the Earth, in CSS pixels. */
export function Sky({ box }: { box: StageBox }): ReactNode {
  return (
    <>
      <Stars box={box} />
      <Earth box={box} />
    </>
  );
}
