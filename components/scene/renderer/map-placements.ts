import { mix, toStage } from '@/lib/layout/map-camera';
import { MAP_TYPE } from '@/lib/layout/map-names';
import type { MapTie } from '@/lib/views/map-picture';
import { DIMMED, HAZE, LIT, mapLineStyle, MOST_LINES, SMALLEST_FACE } from '@/lib/views/map-style';
import { discNow, groupKey, sight, type MapMoment } from '../map/moment';
import { glow } from './glow';
import type { Images } from './images';
import { facePainting, hazePainting, LINE, linePainting, namePainting, titlePainting } from './map-paintings';
import type { Placement } from './sprites';

const HALO = glow('243 208 130', 64, 0.3);

/** Everything in view, from back to front. */
export function* mapPlacements(moment: MapMoment, images: Images): Generator<Placement> {
  const { map, camera, stage, before, progress, selected, pointed, dimming, gathering } = moment;
  const sightings = sight(moment);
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
