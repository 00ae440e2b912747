import type { ComponentProps, ReactNode } from 'react';
import { Portrait } from '@/components/character/portrait';
import type { Face } from '@/lib/cast/face';
import type { Figure } from '@/lib/layout/figures';
import styles from './views.module.css';

interface Props extends ComponentProps<'a'> {
  face: Face;
  figure: Figure;
}

const hundredths = (length: number): number => Math.round(length * 100) / 100;

/** A face with its name, as in the rings. Its parent sets `--u`, the pixels per design unit. */
export function FigureLink({ face, figure, style, children, ...link }: Props): ReactNode {
  const { x, y, radius, ring, plate } = figure;
  const { lines, fontSize, squeeze } = plate.text;
  const place = { '--x': x, '--y': y, '--r': radius, '--f': fontSize, '--w': hundredths(plate.width) };
  return (
    <a
      className={styles.figure}
      data-character={face.id}
      data-centre={ring === 'centre' ? '' : undefined}
      style={{ ...place, ...(squeeze < 1 && { '--squeeze': hundredths(squeeze) }), ...style }}
      {...link}
    >
      <Portrait face={face} />
      <b dir="auto">
        {lines.map((line, row) => {
          const Line = row < lines.length - plate.noteLines ? 'span' : 'i';
          return <Line key={row}>{line}</Line>;
        })}
      </b>
      {children}
    </a>
  );
}
