import type { Container, Sprite } from 'pixi.js';
import { use, useRef, type ReactNode } from 'react';
import type { StageBox } from '@/components/rings/use-stage-box';
import { createStar, projectStar, recycleStar, STAR_COUNT, type Star } from '@/lib/layout/stars';
import { earthUrl } from '@/lib/web/urls';
import type { RingsMoment } from '../../rings/moment';
import { useFrame, useMoment } from '../frame-loop';
import { glow } from '../glow';
import { Painted, useImage, useTexture } from '../painted';
import { Density, put, usePlacement } from '../space';
import type { Painting } from '../textures';

const CAMERA_SPEED = 0.022;
const STAR = glow('223 230 255', 4, 0.25);

/** They share one texture and one turn in the frame loop, since a hundred of each would slow the first frame. */
function Stars(): ReactNode {
  const texture = useTexture(STAR);
  const field = useRef<Container>(null);
  const stars = useRef<Star[]>([]);
  const density = use(Density);
  useFrame(({ time, stage: { width, height, origin } }: RingsMoment) => {
    const [camera, reach] = [time * CAMERA_SPEED, 0.6 * Math.max(width, height)];
    for (const [index, sprite] of field.current?.children.entries() ?? []) {
      const star = recycleStar(stars.current[index] ?? createStar(Math.random), camera, Math.random);
      stars.current[index] = star;
      const { x, y, nearness } = projectStar(star, camera);
      const isNear = Math.abs(x * reach) <= width && Math.abs(y * reach) <= height;
      const [alpha, scale] = [isNear ? Math.min(0.85, 2.5 * nearness) : 0, 0.35 + 0.8 * nearness];
      put(sprite, { x: origin.x + x * reach, y: origin.y + y * reach, alpha, scale }, density);
    }
  });
  return (
    <pixiContainer ref={field}>
      {texture && Array.from({ length: STAR_COUNT }, (_, index) => <pixiSprite key={index} texture={texture} />)}
    </pixiContainer>
  );
}

/** Painted at its final size, so that a frame only copies it. */
const earthPainting = (image: ImageBitmap, { earth: { x, y, width }, ...stage }: StageBox): Painting => ({
  key: `earth ${x} ${y}`,
  left: 0,
  top: 0,
  width: stage.width,
  height: stage.height - y,
  paint: (context) => context.drawImage(image, x, 0, width, (width * image.height) / image.width),
});

function Earth(): ReactNode {
  const stage = useMoment(({ stage }: RingsMoment) => stage);
  const image = useImage(earthUrl());
  const ref = usePlacement<RingsMoment, Sprite>(() => ({ y: stage.earth.y }));
  return <Painted ref={ref} painting={image && earthPainting(image, stage)} />;
}

/** The stars and the Earth, in CSS pixels. The clouds lie behind them, on a canvas of their own. */
export function Sky(): ReactNode {
  return (
    <pixiContainer>
      <Stars />
      <Earth />
    </pixiContainer>
  );
}
