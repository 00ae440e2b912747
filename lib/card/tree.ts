import type { Face } from '@/lib/cast/face';
import type { Figure } from '@/lib/layout/figures';
import { mapInSlices } from '@/lib/views/slices';
import { THEME } from '@/lib/views/theme';
import type { TreePicture } from '@/lib/views/tree-picture';
import type { CardAssets } from './assets';
import { AVATAR_DEFINITIONS, drawAvatar } from './avatar';
import { drawPlate } from './rings';
import { faded, group, tag } from './svg';

/** Faces with their names. `scale` is pixels per design unit. */
export async function drawFigures(
  people: readonly (Face & { figure: Figure })[],
  scale: number,
  assets: CardAssets,
): Promise<string> {
  const faces = await mapInSlices(people, async ({ figure, ...face }) =>
    group(`translate(${figure.x} ${figure.y})`, await drawAvatar(face, figure, scale, assets)),
  );
  const plates = await mapInSlices(people, ({ figure }) => drawPlate(figure, assets.type));
  return [AVATAR_DEFINITIONS, ...faces, ...plates].join('');
}

/** In the tree's own units. */
export async function drawTree({ lines, people }: TreePicture, scale: number, assets: CardAssets): Promise<string> {
  const drawn = lines.map(({ bond, knot, descent, union, isByLaw, isClose }) => {
    const dashed = (isDashed = false): string | undefined => (isDashed ? '4 4' : undefined);
    const fill = union === 'marriage' ? THEME.ring : THEME.night;
    return tag(
      'g',
      { fill: 'none', stroke: THEME.ring, 'stroke-width': isClose ? 1.8 : 1.3 },
      bond ? tag('path', { d: bond, 'stroke-dasharray': dashed(union === 'other') }) : '',
      descent ? tag('path', { d: descent, 'stroke-dasharray': dashed(isByLaw) }) : '',
      knot && union ? tag('circle', { cx: knot.x, cy: knot.y, r: 3.5, fill }) : '',
    );
  });
  const far = drawn.filter((_, index) => !lines[index]?.isClose);
  const close = drawn.filter((_, index) => lines[index]?.isClose);
  return faded(0.6, far) + close.join('') + (await drawFigures(people, scale, assets));
}
