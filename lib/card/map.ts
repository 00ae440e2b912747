import { MAP_SCALE, MAP_TYPE } from '@/lib/layout/map-names';
import { LINE_HEIGHT } from '@/lib/layout/text';
import type { MapPicture } from '@/lib/views/map-picture';
import { DIMMED, HAZE, mapPaths, SMALLEST_FACE, tintOf } from '@/lib/views/map-style';
import { THEME } from '@/lib/views/theme';
import type { CardAssets } from './assets';
import { AVATAR_DEFINITIONS, drawAvatar } from './avatar';
import { gradient, group, tag } from './svg';

/** A rectangle about its middle, in pixels. */
export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Keeps the lines from running through a group's name. */
const HALO = tag(
  'filter',
  { id: 'halo', y: '-50%', height: '200%' },
  tag('feDropShadow', { dx: 0, dy: 0, stdDeviation: 2, 'flood-color': THEME.night }).repeat(2),
);

/** The map, fitted to an area. `density` is how many of its pixels stand for one of a screen's. */
export async function drawMap(map: MapPicture, area: Area, density: number, assets: CardAssets): Promise<string> {
  const { bounds, people, groups } = map;
  const { type } = assets;
  const scale = Math.min(
    MAP_SCALE.fitted,
    (area.width / density - 60) / bounds.width,
    (area.height / density - 70) / bounds.height,
  );
  const hazes = groups.map(({ x, y, radius, color }, index) => {
    const stops = gradient('radial', { id: `haze-${index}` }, [
      [0, color, HAZE.opacity],
      [0.5, color, HAZE.opacity * 0.55],
      [1, color, 0],
    ]);
    return stops + tag('circle', { cx: x, cy: y, r: radius * HAZE.reach, fill: `url(#haze-${index})` });
  });
  const lines = mapPaths(map).map(({ path, color, width, opacity }) =>
    tag('path', { d: path, stroke: color, 'stroke-width': width / scale, 'stroke-opacity': opacity }),
  );
  const faces: string[] = [];
  // In turn, since each portrait is a job for the pool of threads that pages share.
  for (const person of people) {
    const { x, y, radius, color, isDim } = person;
    const face =
      radius * scale < SMALLEST_FACE
        ? tag('circle', { r: radius, fill: color })
        : await drawAvatar(person, { radius, ring: 'outer' }, scale * density, assets);
    faces.push(tag('g', { transform: `translate(${x} ${y})`, opacity: isDim && DIMMED }, face));
  }
  const names = people
    .filter(({ namedFrom, label, isDim }) => namedFrom <= scale && !isDim && type.isLegible(label))
    .map(({ x, y, radius, label, labelWidth: width }) => {
      const { plate: height, name: size, lift } = MAP_TYPE;
      return group(
        `translate(${x * scale} ${(y + radius) * scale - lift})`,
        tag('rect', { x: -width / 2, width, height, rx: height / 2, fill: THEME.plate }),
        type.draw(
          label,
          { typeface: 'medium', size, color: THEME.text },
          { y: height / 2, isCentred: true, maxWidth: width },
        ),
      );
    });
  const titles = groups
    .filter(({ namedFrom, name }) => namedFrom <= scale && type.isLegible(name))
    .flatMap(({ x, titleY, lines, color, labelWidth: maxWidth }) =>
      lines.map((line, row) => {
        const y = titleY * scale - (lines.length - row - 0.5) * LINE_HEIGHT * MAP_TYPE.group;
        const style = { typeface: 'serif', size: MAP_TYPE.group, color: tintOf(color) } as const;
        const letters = type.draw(line, style, { x: x * scale, y, isCentred: true, maxWidth });
        return tag('g', { filter: 'url(#halo)' }, letters);
      }),
    );
  const [x, y] = [bounds.left + bounds.width / 2, bounds.top + bounds.height / 2];
  return group(
    `translate(${area.x} ${area.y}) scale(${density}) translate(${-x * scale} ${12 - y * scale})`,
    AVATAR_DEFINITIONS,
    group(`scale(${scale})`, ...hazes, ...lines, ...faces),
    ...names,
    HALO,
    ...titles,
  );
}
