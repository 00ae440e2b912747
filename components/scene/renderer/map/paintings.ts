import { MAP_TYPE } from '@/lib/layout/map-names';
import { LINE_HEIGHT } from '@/lib/layout/text';
import type { MapGroup, MapPerson } from '@/lib/views/map-picture';
import { SMALLEST_FACE, tintOf } from '@/lib/views/map-style';
import { THEME } from '@/lib/views/theme';
import { sans, serif } from '../fonts';
import { paintFace } from '../rings/paintings';
import type { Painting } from '../textures';

/** The length and the thickness at which a line is painted. Its sprite stretches it. */
export const LINE = { length: 256, width: 1.5 };

/** A painting whose placement's scale is its radius. */
const round = (key: string, radius: number, paint: Painting['paint']): Painting => ({
  key: `${key} ${radius}`,
  scale: radius,
  left: -radius - 1,
  top: -radius - 1,
  width: 2 * radius + 2,
  height: 2 * radius + 2,
  paint,
});

/** Faces are painted at a few sizes only, so that a zoom need not paint everyone on each frame. 0 is a point of light. */
export const paintedRadius = (shown: number): number =>
  shown < SMALLEST_FACE ? 0 : Math.min(90, Math.round(2 ** (Math.ceil(2 * Math.log2(shown)) / 2)));

export function facePainting(person: MapPerson, radius: number, portrait?: ImageBitmap): Painting {
  const { color, monogram } = person;
  if (radius === 0) {
    return round(`point ${color}`, 5, (context) => {
      context.arc(0, 0, 5, 0, 2 * Math.PI);
      context.fillStyle = color;
      context.fill();
    });
  }
  const key = `face ${color} ${portrait ? [person.portrait, portrait.width] : monogram}`;
  return round(key, radius, (context) => paintFace(context, person, radius, portrait));
}

export const hazePainting = (color: string): Painting =>
  round(`haze ${color}`, 48, (context) => {
    const haze = context.createRadialGradient(0, 0, 0, 0, 0, 48);
    haze.addColorStop(0, color);
    haze.addColorStop(1, `${color}00`);
    context.fillStyle = haze;
    context.fillRect(-48, -48, 96, 96);
  });

export const linePainting = (color: string): Painting => ({
  key: `line ${color}`,
  left: 0,
  top: -LINE.width,
  width: LINE.length,
  height: 2 * LINE.width,
  paint(context) {
    context.fillStyle = color;
    context.fillRect(0, -LINE.width / 2, LINE.length, LINE.width);
  },
});

/** Placed by the bottom of its disc. */
export function namePainting({ label, labelWidth: width }: MapPerson, isLit: boolean): Painting {
  const { name: size, plate: height, lift } = MAP_TYPE;
  return {
    key: `name ${isLit} ${label}`,
    left: -width / 2,
    top: -lift,
    width,
    height,
    paint(context) {
      Object.assign(context, { strokeStyle: THEME.plate, lineWidth: height, lineCap: 'round' });
      for (const side of [-1, 1]) context.lineTo((side * (width - height)) / 2, height / 2 - lift);
      context.stroke();
      Object.assign(context, { font: sans(size), textAlign: 'center' });
      context.fillStyle = isLit ? THEME.gold : THEME.text;
      context.fillText(label, 0, height / 2 - lift + 0.36 * size, width - size / 2);
    },
  };
}

/** Placed by the middle of its foot. */
export function titlePainting({ lines, color, labelWidth: width }: MapGroup): Painting {
  const [leading, halo] = [MAP_TYPE.group * LINE_HEIGHT, 5];
  return {
    key: `title ${color} ${lines}`,
    left: -width / 2 - halo,
    top: -lines.length * leading - halo,
    width: width + 2 * halo,
    height: lines.length * leading + 2 * halo,
    paint(context) {
      Object.assign(context, {
        font: serif(MAP_TYPE.group),
        textAlign: 'center',
        fillStyle: tintOf(color),
        shadowColor: THEME.night,
        shadowBlur: halo * context.getTransform().a,
      });
      for (const [row, line] of lines.entries())
        context.fillText(line, 0, (row - lines.length + 0.5) * leading + 0.32 * MAP_TYPE.group, width);
    },
  };
}
