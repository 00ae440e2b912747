import type { Container, Sprite } from 'pixi.js';
import { memo, type ReactNode } from 'react';
import { polar } from '@/lib/layout/geometry';
import type { Line } from '@/lib/views/rings-picture';
import { sparkOf } from '../../rings/entry';
import type { RingsMoment } from '../../rings/moment';
import { glow } from '../glow';
import { Painted } from '../painted';
import { usePlacement } from '../space';
import { labelPainting, linePainting } from './paintings';

const SPARK = glow('255 243 207', 9, 0.12);
/** How far the other lines give way to that of an outer avatar which is pointed at. */
const GIVING_WAY = 0.85;

interface Props {
  line: Line;
  /** It is an outer avatar's, and shows only while that is pointed at. */
  isPointed?: boolean;
}

/** A line from the centre, with its label and the light that runs along it on entry. */
export const Spoke = memo(function Spoke({ line, isPointed }: Props): ReactNode {
  const { origin, angle, strokes, label, style } = line;
  const spoke = usePlacement<RingsMoment, Container>(({ pointedLine, lights }) => {
    const pointing = (pointedLine && lights.get(pointedLine.id)) ?? 0;
    return { alpha: isPointed ? pointing : 1 - GIVING_WAY * pointing };
  });
  const stroke = usePlacement<RingsMoment, Sprite>(({ lineShare }) => ({
    ...origin,
    rotation: angle,
    scaleX: lineShare,
    alpha: lineShare,
  }));
  const spark = usePlacement<RingsMoment, Sprite>(({ entry, lineShare }) => {
    const { share, light } = sparkOf(entry);
    const [from, to] = [strokes[0]?.[0] ?? 0, strokes.at(-1)?.[1] ?? 0];
    const { x, y } = polar(angle, from + share * (to - from));
    return { x: origin.x + x, y: origin.y + y, rotation: angle, scaleX: 3, alpha: light * lineShare };
  });
  const words = usePlacement<RingsMoment, Sprite>(
    ({ labelShare }) => label && { x: label.x, y: label.y, alpha: labelShare },
  );
  return (
    <pixiContainer ref={spoke}>
      <Painted ref={stroke} painting={linePainting(line)} />
      <Painted ref={spark} painting={SPARK} />
      <Painted ref={words} painting={label && labelPainting(label, style.color)} />
    </pixiContainer>
  );
});
