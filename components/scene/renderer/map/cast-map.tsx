import type { Sprite } from 'pixi.js';
import type { ReactNode } from 'react';
import { mix } from '@/lib/layout/map-camera';
import { DIMMED, LIT, MOST_LINES } from '@/lib/views/map-style';
import { sight, type MapMoment } from '../../map/moment';
import { useMoment } from '../frame-loop';
import { glow } from '../glow';
import { Painted } from '../painted';
import { usePlacement } from '../space';
import { Haze, Title } from './group';
import { Face, Name } from './person';
import { Tie } from './tie';

const HALO = glow('243 208 130', 64, 0.3);

type Lit = 'selected' | 'pointed';

/** The selection gives way to whoever is pointed at. */
const strengthOf = (lit: Lit, { dimming }: MapMoment): number => (lit === 'pointed' ? dimming : 1 - dimming);

const inBackground = (opacity: number, { dimming, gathering }: MapMoment): number =>
  opacity * mix(1, DIMMED, dimming) * (1 - gathering);

/** Someone's ties, and a halo behind them. */
function Spotlight({ lit }: { lit: Lit }): ReactNode {
  const spotlight = useMoment((moment: MapMoment) => moment[lit]);
  const halo = usePlacement<MapMoment, Sprite>((moment) => {
    const at = spotlight && sight(moment)[spotlight.person];
    return at && { x: at.x, y: at.y, scale: (1.9 * at.radius + 22) / 64, alpha: strengthOf(lit, moment) };
  });
  return (
    <pixiContainer>
      {spotlight?.ties.map((tie, index, { length }) => (
        <Tie key={index} tie={tie} among={length} alphaOf={(_, moment) => LIT * strengthOf(lit, moment)} />
      ))}
      <Painted ref={halo} painting={HALO} />
    </pixiContainer>
  );
}

/** From back to front, in CSS pixels. */
export function CastMap(): ReactNode {
  const { groups, ties, people } = useMoment(({ map }: MapMoment) => map);
  return (
    <>
      {groups.map((group, index) => (
        <Haze key={index} group={group} />
      ))}
      <pixiContainer>
        {ties.slice(0, MOST_LINES).map((tie, index, { length }) => (
          <Tie key={index} tie={tie} among={length} alphaOf={inBackground} />
        ))}
      </pixiContainer>
      <Spotlight lit="selected" />
      <Spotlight lit="pointed" />
      <pixiContainer>
        {/* The least important first, so that the others lie on top while they glide. */}
        {people.map((person, place) => <Face key={person.id} person={person} place={place} />).reverse()}
      </pixiContainer>
      {groups.map((group, index) => (
        <Title key={index} group={group} />
      ))}
      <pixiContainer>
        {people.map((person, place) => (
          <Name key={person.id} person={person} place={place} />
        ))}
      </pixiContainer>
    </>
  );
}
