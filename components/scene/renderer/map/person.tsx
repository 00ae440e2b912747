import type { Sprite } from 'pixi.js';
import { use, type ReactNode } from 'react';
import { SMALL_PORTRAIT } from '@/lib/cast/face';
import { MAP_TYPE } from '@/lib/layout/map-names';
import type { MapPerson } from '@/lib/views/map-picture';
import { isInView, sight, type MapMoment } from '../../map/moment';
import { useMoment } from '../frame-loop';
import { Painted, usePortrait } from '../painted';
import { Density, usePlacement } from '../space';
import { facePainting, namePainting, paintedRadius } from './paintings';

interface Props {
  person: MapPerson;
  /** In the map's list of people. */
  place: number;
}

/** Out of view it is neither fetched nor painted. */
export function Face({ person, place }: Props): ReactNode {
  const radius = useMoment((moment: MapMoment) => {
    const at = sight(moment)[place];
    return at && isInView(moment, at, at.radius) ? paintedRadius(at.radius) : undefined;
  });
  const portrait = usePortrait(radius ? person.portrait : undefined, 2 * (radius ?? 0) * use(Density) > SMALL_PORTRAIT);
  const ref = usePlacement<MapMoment, Sprite>((moment) => {
    const at = sight(moment)[place];
    return at && { x: at.x, y: at.y, scale: at.radius, alpha: at.alpha };
  });
  return <Painted ref={ref} painting={radius === undefined ? undefined : facePainting(person, radius, portrait)} />;
}

/** It exists only while it shows, which few do. */
export function Name({ person, place }: Props): ReactNode {
  const isShown = useMoment((moment: MapMoment) => {
    const at = sight(moment)[place];
    return at && at.nameAlpha > 0 && isInView(moment, { x: at.x, y: at.y + at.radius }, MAP_TYPE.plate);
  });
  const isLit = useMoment(({ pointed, selected }: MapMoment) => place === (pointed ?? selected)?.person);
  const ref = usePlacement<MapMoment, Sprite>((moment) => {
    const at = sight(moment)[place];
    return at && { x: at.x, y: at.y + at.radius, alpha: at.nameAlpha };
  });
  return isShown && <Painted ref={ref} painting={namePainting(person, isLit)} />;
}
