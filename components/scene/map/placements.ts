import { polar, type Disc } from '@/lib/layout/geometry';
import { mix, toStage, type Camera, type Size } from '@/lib/layout/map-camera';
import { MAP_TYPE, nameTag, revealScales } from '@/lib/layout/map-names';
import type { MapPerson, MapPicture, MapTie } from '@/lib/site/map-picture';
import { DIMMED, HAZE, LIT, mapLineStyle, MOST_LINES, SMALLEST_FACE, tiesOf } from '@/lib/site/map-style';
import { glow } from '../glow';
import type { Images } from '../images';
import type { Placement } from '../painted';
import { facePainting, hazePainting, LINE, linePainting, namePainting, titlePainting } from './paintings';

const HALO = glow('243 208 130', 64, 0.3);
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
export interface Moment {
  map: MapPicture;
  camera: Camera;
  stage: Size;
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
export function discNow(key: string, to: Disc, { before, progress }: Pick<Moment, 'before' | 'progress'>): Disc {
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

export function sight(moment: Moment): Sighting[] {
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

/** Everything in view, from back to front. */
export function* placements(moment: Moment, sightings: readonly Sighting[], images: Images): Generator<Placement> {
  const { map, camera, stage, before, progress, selected, pointed, dimming, gathering } = moment;
  const isInView = ({ x, y }: { x: number; y: number }, across: number, down = across): boolean =>
    x + across > 0 && x - across < stage.width && y + down > 0 && y - down < stage.height;
  const background = mix(1, DIMMED, dimming) * (1 - gathering);
  const groups = map.groups.map((group) => ({ group, disc: discNow(groupKey(group.name), group, moment) }));

  for (const { group, disc } of groups) {
    const [at, scale] = [toStage(disc, camera), disc.radius * HAZE.reach * camera.scale];
    if (isInView(at, scale))
      yield { painting: hazePainting(group.color), ...at, scale, alpha: HAZE.opacity * (1 - gathering) };
  }

  function* lines(ties: readonly MapTie[], alphaOf: (opacity: number) => number): Generator<Placement> {
    for (const tie of ties) {
      const [one, other] = [sightings[tie[0]], sightings[tie[1]]];
      if (!one || !other) continue;
      const [dx, dy] = [other.x - one.x, other.y - one.y];
      if (!isInView({ x: one.x + dx / 2, y: one.y + dy / 2 }, Math.abs(dx / 2), Math.abs(dy / 2))) continue;
      const { color, width, opacity } = mapLineStyle(tie, ties.length);
      const isOld = before.has(one.person.id) && before.has(other.person.id);
      yield {
        painting: linePainting(color),
        x: one.x,
        y: one.y,
        scaleX: Math.hypot(dx, dy) / LINE.length,
        scale: width / LINE.width,
        rotation: Math.atan2(dy, dx),
        alpha: alphaOf(opacity) * (isOld ? 1 : progress) * (gathering > 0 ? Math.min(one.alpha, other.alpha) : 1),
      };
    }
  }
  yield* lines(map.ties.slice(0, MOST_LINES), (opacity) => opacity * background);
  yield* lines(selected?.ties ?? [], () => LIT * (1 - dimming));
  yield* lines(pointed?.ties ?? [], () => LIT * dimming);

  for (const [spotlight, alpha] of [
    [selected, 1 - dimming],
    [pointed, dimming],
  ] as const) {
    const at = sightings[spotlight?.person ?? -1];
    if (at) yield { painting: HALO, x: at.x, y: at.y, scale: (1.9 * at.radius + 22) / 64, alpha };
  }
  // The least important first, so that the others lie on top while they glide.
  for (const { person, x, y, radius, alpha } of [...sightings].reverse()) {
    if (!isInView({ x, y }, radius)) continue;
    const portrait = person.portrait && radius >= SMALLEST_FACE ? images.get(person.portrait) : undefined;
    yield { painting: facePainting(person, radius, portrait), x, y, scale: radius, alpha };
  }

  for (const { group, disc } of groups) {
    const at = toStage({ x: disc.x, y: disc.y + group.titleY - group.y }, camera);
    const isWhole = Math.abs(at.x - stage.width / 2) + group.labelWidth / 2 <= stage.width / 2;
    const alpha = (1 - dimming) * (before.has(groupKey(group.name)) ? 1 : progress);
    if (isWhole && group.namedFrom <= camera.scale) yield { painting: titlePainting(group), ...at, alpha };
  }
  for (const [place, { person, x, y, radius, nameAlpha: alpha }] of sightings.entries()) {
    if (!isInView({ x, y: y + radius }, MAP_TYPE.plate)) continue;
    yield { painting: namePainting(person, place === (pointed ?? selected)?.person), x, y: y + radius, alpha };
  }
}
