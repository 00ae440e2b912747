import { MAP_SCALE, MAP_TYPE } from '@/lib/layout/map-names';
import { LINE_HEIGHT } from '@/lib/layout/text';
import type { MapPicture } from '@/lib/views/map-picture';
import { DIMMED, HAZE, mapPaths, SMALLEST_FACE, tintOf } from '@/lib/views/map-style';
import { mapInSlices } from '@/lib/views/slices';
import { THEME } from '@/lib/views/theme';
import type { CardAssets } from './assets';
import { AVATAR_DEFINITIONS, drawAvatar } from './avatar';
import { faded, gradient, group, tag } from './svg';

/** A rectangle about its middle, in pixels. */
export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Keeps the lines from running through a group's name. A blur would cost passes over the whole picture for each name. */
const HALO = gradient('radial', { id: 'halo' }, [
  [0.45, THEME.night, 0.55],
  [1, THEME.night, 0],
]);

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
  const faces = await mapInSlices(people, async (person) => {
    const { x, y, radius, color } = person;
    const face =
      radius * scale < SMALLEST_FACE
        ? tag('circle', { r: radius, fill: color })
        : await drawAvatar(person, { radius, ring: 'outer' }, scale * density, assets);
    return group(`translate(${x} ${y})`, face);
  });
  const dim = faces.filter((_, index) => people[index]?.isDim);
  const bright = faces.filter((_, index) => !people[index]?.isDim);
  const names = await mapInSlices(people, ({ x, y, radius, label, labelWidth: width, namedFrom, isDim }) => {
    if (namedFrom > scale || isDim || !type.isLegible(label)) return '';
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
  const titles = await mapInSlices(groups, ({ name, namedFrom, x, titleY, lines, color, labelWidth: maxWidth }) => {
    if (namedFrom > scale || !type.isLegible(name)) return '';
    const style = { typeface: 'serif', size: MAP_TYPE.group, color: tintOf(color) } as const;
    const height = lines.length * LINE_HEIGHT * style.size;
    const top = titleY * scale - height;
    const halo = { cx: x * scale, cy: top + height / 2, rx: maxWidth * 0.7, ry: height * 0.7, fill: 'url(#halo)' };
    const rows = lines.map((line, row) =>
      type.draw(line, style, {
        x: x * scale,
        y: top + (row + 0.5) * LINE_HEIGHT * style.size,
        isCentred: true,
        maxWidth,
      }),
    );
    return tag('ellipse', halo) + rows.join('');
  });
  const [x, y] = [bounds.left + bounds.width / 2, bounds.top + bounds.height / 2];
  return group(
    `translate(${area.x} ${area.y}) scale(${density}) translate(${-x * scale} ${12 - y * scale})`,
    AVATAR_DEFINITIONS,
    group(`scale(${scale})`, ...hazes, ...lines, faded(DIMMED, dim), ...bright),
    ...names,
    HALO,
    ...titles,
  );
}
