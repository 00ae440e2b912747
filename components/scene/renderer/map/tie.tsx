import type { Sprite } from 'pixi.js';
import type { ReactNode } from 'react';
import type { MapTie } from '@/lib/views/map-picture';
import { mapLineStyle } from '@/lib/views/map-style';
import { isInView, sight, type MapMoment } from '../../map/moment';
import { Painted } from '../painted';
import { usePlacement } from '../space';
import { LINE, linePainting } from './paintings';

interface Props {
  tie: MapTie;
  /** How many are drawn with it. */
  among: number;
  alphaOf: (opacity: number, moment: MapMoment) => number;
}

export function Tie({ tie, among, alphaOf }: Props): ReactNode {
  const { color, width, opacity } = mapLineStyle(tie, among);
  const ref = usePlacement<MapMoment, Sprite>((moment) => {
    const { before, progress, gathering } = moment;
    const { [tie[0]]: one, [tie[1]]: other } = sight(moment);
    if (!one || !other) return undefined;
    const [dx, dy] = [other.x - one.x, other.y - one.y];
    const middle = { x: one.x + dx / 2, y: one.y + dy / 2 };
    if (!isInView(moment, middle, Math.abs(dx / 2), Math.abs(dy / 2))) return undefined;
    const isOld = before.has(one.person.id) && before.has(other.person.id);
    return {
      x: one.x,
      y: one.y,
      scaleX: Math.hypot(dx, dy) / LINE.length,
      scale: width / LINE.width,
      rotation: Math.atan2(dy, dx),
      alpha: alphaOf(opacity, moment) * (isOld ? 1 : progress) * (gathering > 0 ? Math.min(one.alpha, other.alpha) : 1),
    };
  });
  return <Painted ref={ref} painting={linePainting(color)} />;
}
