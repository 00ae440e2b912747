import type { Sprite } from 'pixi.js';
import type { ReactNode } from 'react';
import { toStage } from '@/lib/layout/map-camera';
import type { MapGroup } from '@/lib/views/map-picture';
import { HAZE } from '@/lib/views/map-style';
import { discNow, groupKey, isInView, type MapMoment } from '../../map/moment';
import { useMoment } from '../frame-loop';
import { Painted } from '../painted';
import { usePlacement } from '../space';
import { hazePainting, titlePainting } from './paintings';

export function Haze({ group }: { group: MapGroup }): ReactNode {
  const ref = usePlacement<MapMoment, Sprite>((moment) => {
    const { camera, gathering } = moment;
    const disc = discNow(groupKey(group.name), group, moment);
    const [at, scale] = [toStage(disc, camera), disc.radius * HAZE.reach * camera.scale];
    return isInView(moment, at, scale) && { ...at, scale, alpha: HAZE.opacity * (1 - gathering) };
  });
  return <Painted ref={ref} painting={hazePainting(group.color)} />;
}

export function Title({ group }: { group: MapGroup }): ReactNode {
  const hasRoom = useMoment(({ camera }: MapMoment) => group.namedFrom <= camera.scale);
  const ref = usePlacement<MapMoment, Sprite>((moment) => {
    const { camera, stage, before, progress, dimming } = moment;
    const disc = discNow(groupKey(group.name), group, moment);
    const at = toStage({ x: disc.x, y: disc.y + group.titleY - group.y }, camera);
    const isWhole = Math.abs(at.x - stage.width / 2) + group.labelWidth / 2 <= stage.width / 2;
    return isWhole && { ...at, alpha: (1 - dimming) * (before.has(groupKey(group.name)) ? 1 : progress) };
  });
  return hasRoom && <Painted ref={ref} painting={titlePainting(group)} />;
}
