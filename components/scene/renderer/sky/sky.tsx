import type { Sprite } from 'pixi.js';
import { useRef, type ReactNode } from 'react';
import type { StageBox } from '@/components/rings/use-stage-box';
import { createStar, projectStar, recycleStar, STAR_COUNT, type Star as Point } from '@/lib/layout/stars';
import { earthUrl } from '@/lib/web/urls';
import type { RingsMoment } from '../../rings/moment';
import { useMoment } from '../frame-loop';
import { glow } from '../glow';
import { Painted, useImage } from '../painted';
import { usePlacement } from '../space';
import type { Painting } from '../textures';

const CAMERA_SPEED = 0.022;
const STAR = glow('223 230 255', 4, 0.25);

function Star(): ReactNode {
  const point = useRef<Point>(undefined);
  const ref = usePlacement<RingsMoment, Sprite>(({ time, stage: { width, height, origin } }) => {
    const [camera, reach] = [time * CAMERA_SPEED, 0.6 * Math.max(width, height)];
    point.current = recycleStar(point.current ?? createStar(Math.random), camera, Math.random);
    const { x, y, nearness } = projectStar(point.current, camera);
    if (Math.abs(x * reach) > width || Math.abs(y * reach) > height) return undefined;
    return {
      x: origin.x + x * reach,
      y: origin.y + y * reach,
      alpha: Math.min(0.85, 2.5 * nearness),
      scale: 0.35 + 0.8 * nearness,
    };
  });
  return <Painted ref={ref} painting={STAR} />;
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
      {Array.from({ length: STAR_COUNT }, (_, index) => (
        <Star key={index} />
      ))}
      <Earth />
    </pixiContainer>
  );
}
