import type { ReactNode } from 'react';
import type { StageBox } from '@/components/diagram/use-stage-box';
import { createStar, projectStar, recycleStar, STAR_COUNT } from '@/lib/layout/stars';
import { glow } from '../glow';
import { Painted, useStudio, type Placement } from '../painted';

const CAMERA_SPEED = 0.022;
const STAR = glow('223 230 255', 4, 0.25);
const stars = Array.from({ length: STAR_COUNT }, () => createStar(Math.random));

function placeStar(index: number, time: number, { width, height, origin }: StageBox): Placement | undefined {
  const [last, camera] = [stars[index], time * CAMERA_SPEED];
  if (!last) return undefined;
  const { x, y, nearness } = projectStar((stars[index] = recycleStar(last, camera, Math.random)), camera);
  const reach = 0.6 * Math.max(width, height);
  if (Math.abs(x * reach) > width || Math.abs(y * reach) > height) return undefined;
  return {
    painting: STAR,
    x: origin.x + x * reach,
    y: origin.y + y * reach,
    alpha: Math.min(0.85, 2.5 * nearness),
    scale: 0.35 + 0.8 * nearness,
  };
}

/** The stars and the Earth, in CSS pixels. */
export function Sky({ box }: { box: StageBox }): ReactNode {
  const { scheduler, textures } = useStudio();
  const placeEarth = (): Placement | undefined => {
    const image = textures.image('/earth.webp');
    if (!image) return undefined;
    const { x, y, width } = box.earth;
    const paint = (context: CanvasRenderingContext2D): void =>
      context.drawImage(image, x, 0, width, (width * image.height) / image.width);
    // Painted at its final size, so that a frame only copies it.
    return {
      painting: { key: `earth ${x} ${y}`, left: 0, top: 0, width: box.width, height: box.height - y, paint },
      x: 0,
      y,
      alpha: 1,
    };
  };
  return (
    <pixiContainer>
      {stars.map((_, index) => (
        <Painted key={index} place={() => placeStar(index, scheduler.ambientTime, box)} />
      ))}
      <Painted place={placeEarth} />
    </pixiContainer>
  );
}
