import type { ReactNode } from 'react';
import { polar } from '@/lib/layout/geometry';
import { heightOf, type Shape } from '@/lib/layout/shapes';
import type { Label } from '@/lib/layout/spokes';
import { LINE_HEIGHT } from '@/lib/layout/text';
import type { Line } from '@/lib/views/rings-picture';
import styles from './still.module.css';

export const tenths = (value: number): number => Math.round(value * 10) / 10;

/** A point at a distance along a line and a distance beside it, as a path gives it. */
function at({ origin, angle }: Line, distance: number, aside = 0): string {
  const [along, across] = [polar(angle, distance), polar(angle + Math.PI / 2, aside)];
  return `${tenths(origin.x + along.x + across.x)} ${tenths(origin.y + along.y + across.y)}`;
}

function arrowhead(line: Line): ReactNode {
  const corners = line.arrow?.map(({ x, y }) => at(line, x, y));
  return corners && <polygon key={line.id} points={corners.join()} fill={line.style.color} />;
}

function labelText({ x, y, rotation, text: { lines, squeeze, fontSize } }: Label, { id, style }: Line): ReactNode {
  const scale = squeeze < 1 ? `scale(${squeeze.toFixed(2)} 1)` : '';
  const transform = `translate(${tenths(x)} ${tenths(y)})rotate(${tenths((rotation * 180) / Math.PI)})${scale}`;
  return lines.map((words, row) => (
    <text
      key={`${id} ${row}`}
      y={tenths((row - (lines.length - 1) / 2) * LINE_HEIGHT * fontSize) || undefined}
      transform={transform}
      fill={style.color}
    >
      {words}
    </text>
  ));
}

interface Props {
  shape: Shape;
  lines: readonly Line[];
  isDimmed?: boolean;
}

export function StillLines({ shape, lines, isDimmed }: Props): ReactNode {
  const { name, width, above, labelSize } = shape;
  return (
    <svg
      className={styles.lines}
      data-only={name}
      viewBox={`${-width / 2} ${-above} ${width} ${heightOf(shape)}`}
      style={{ '--width': width, '--above': above }}
      fontSize={labelSize}
      opacity={isDimmed ? 0.15 : undefined}
      aria-hidden
    >
      {lines.map((line) => (
        <path
          key={line.id}
          d={line.strokes.map(([from, to]) => `M${at(line, from)} ${at(line, to)}`).join('')}
          stroke={line.style.color}
          strokeWidth={tenths(line.style.width)}
          opacity={tenths(line.style.opacity)}
          strokeDasharray={line.style.isDashed ? 4 : undefined}
        />
      ))}
      {lines.map(arrowhead)}
      {lines.flatMap((line) => (line.label ? labelText(line.label, line) : []))}
    </svg>
  );
}
