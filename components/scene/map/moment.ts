import { polar, type Disc, type Point } from '@/lib/layout/geometry';
import { mix, toStage, type Camera, type Size } from '@/lib/layout/map-camera';
import { MAP_TYPE, nameTag, revealScales } from '@/lib/layout/map-names';
import type { MapPerson, MapPicture, MapTie } from '@/lib/views/map-picture';
import { DIMMED, tiesOf } from '@/lib/views/map-style';

/** Where a glide ends: about where the rings will have these people. In CSS pixels, or as shares of the stage. */
const RINGS = { places: 12, centre: 44, near: 26, reach: 0.3 };

/** Someone who is pointed at or selected, with their ties. */
export interface Spotlight {
  person: number;
  ties: MapTie[];
  /** Them and their neighbours, closest first, each with the scale from which their name has room among these alone. */
  circle: Map<number, number>;
}

export function spotlightOn(map: MapPicture, id: string | undefined): Spotlight | undefined {
  const person = map.people.findIndex((each) => each.id === id);
  if (person < 0) return undefined;
  const ties = tiesOf(map, person);
  const places = [person, ...ties.map(([one, other]) => (one === person ? other : one))];
  const people = places.flatMap((place) => map.people[place] ?? []);
  const scales = revealScales(
    people.map((each, rank) => nameTag(each, Math.min(rank, 1))),
    people,
  );
  return { person, ties, circle: new Map(places.map((place, rank) => [place, scales[rank] ?? 0])) };
}

/** All that one frame depends on. */
export interface MapMoment {
  view: 'map';
  map: MapPicture;
  camera: Camera;
  stage: Size & { pixelRatio: number };
  /** Where people and groups were before this map, by id or name, and how far they have come since. */
  before: ReadonlyMap<string, Disc>;
  progress: number;
  selected?: Spotlight;
  pointed?: Spotlight;
  /** How far those outside the circle of `pointed` have dimmed, and how far it has gathered into rings. */
  dimming: number;
  gathering: number;
}

/** Groups and people share the keys of `before`, and no id has a space. */
export const groupKey = (name: string): string => ` ${name}`;

/** On the map. A newcomer grows out of nothing. */
export function discNow(key: string, to: Disc, { before, progress }: Pick<MapMoment, 'before' | 'progress'>): Disc {
  const from = before.get(key) ?? { ...to, radius: 0 };
  if (progress === 1) return to;
  return {
    x: mix(from.x, to.x, progress),
    y: mix(from.y, to.y, progress),
    radius: mix(from.radius, to.radius, progress),
  };
}

/** A person as a frame shows them, on the stage. */
export interface Sighting extends Disc {
  person: MapPerson;
  alpha: number;
  nameAlpha: number;
}

let latest: { moment: MapMoment; sightings: Sighting[] } | undefined;

/** Everyone, in the map's order. Each face, name and tie asks, so it is worked out once for a moment, which must not change. */
export function sight(moment: MapMoment): Sighting[] {
  if (latest?.moment !== moment) latest = { moment, sightings: sightAll(moment) };
  return latest.sightings;
}

/** Whether any of a box of these half-sizes about a point is on the stage. */
export const isInView = ({ stage }: MapMoment, { x, y }: Point, across: number, down = across): boolean =>
  x + across > 0 && x - across < stage.width && y + down > 0 && y - down < stage.height;

function sightAll(moment: MapMoment): Sighting[] {
  const { map, camera, stage, before, progress, pointed, dimming, gathering } = moment;
  const ring = gathering > 0 ? [...(pointed?.circle.keys() ?? [])].slice(0, RINGS.places + 1) : [];
  return map.people.map((person, place) => {
    const disc = discNow(person.id, person, moment);
    let [{ x, y }, radius] = [toStage(disc, camera), disc.radius * camera.scale];
    const namedFrom = pointed?.circle.get(place);
    const arrival = before.has(person.id) ? 1 : progress;
    const atRest = person.isDim ? DIMMED : 1;
    let alpha = mix(atRest, namedFrom === undefined ? DIMMED : 1, dimming);
    const isNamed = !person.isDim && person.namedFrom <= camera.scale;
    const isWhole = Math.abs(x - stage.width / 2) + person.labelWidth / 2 <= stage.width / 2;
    const nameAlpha = isWhole ? mix(Number(isNamed), Number((namedFrom ?? Infinity) <= camera.scale), dimming) : 0;
    const rank = ring.indexOf(place);
    if (rank < 0) alpha *= 1 - gathering;
    else {
      const reach = rank === 0 ? 0 : RINGS.reach * Math.min(stage.width, stage.height) * (rank > 6 ? 1.3 : 0.8);
      const seat = polar((rank * Math.PI) / 3 + (rank > 6 ? Math.PI / 6 : 0), reach);
      [x, y] = [mix(x, stage.width / 2 + seat.x, gathering), mix(y, stage.height / 2 + seat.y, gathering)];
      radius = mix(radius, rank === 0 ? RINGS.centre : RINGS.near, gathering);
    }
    return { person, x, y, radius, alpha, nameAlpha: arrival * mix(nameAlpha, Number(rank >= 0), gathering) };
  });
}

/** Whose disc or name is at a point of the stage, or else within `slack` pixels of it. */
export function personAt(sightings: readonly Sighting[], x: number, y: number, slack: number): MapPerson | undefined {
  const distance = ({ person, radius, nameAlpha, ...at }: Sighting): number => {
    const below = y - (at.y + radius - MAP_TYPE.lift);
    const isOnName =
      nameAlpha > 0.5 && Math.abs(x - at.x) < person.labelWidth / 2 && below > 0 && below < MAP_TYPE.plate;
    return isOnName ? -Infinity : Math.hypot(x - at.x, y - at.y) - radius;
  };
  const distances = sightings.map(distance);
  const least = Math.min(...distances);
  return least <= slack ? sightings[distances.indexOf(least)]?.person : undefined;
}
