import { useEffect, useLayoutEffect, useState, type ReactNode } from 'react';
import type { Line, Picture, Sitter } from '@/components/diagram/picture';
import type { SelectionStore } from '@/components/diagram/selection-store';
import type { Figure } from '@/lib/layout/figures';
import { glow } from '../glow';
import { Painted, useResources, type Placement } from '../painted';
import type { Choreography } from './choreography';
import { avatarPainting, labelPainting, linePainting } from './paintings';
import { useFollowingLinks } from './use-following-links';

const HALO = glow('243 208 130', 40, 0.55);

function Avatar({ figure, sitter, moves }: { figure: Figure; sitter: Sitter; moves: Choreography }): ReactNode {
  const { images } = useResources();
  const placeHalo = (): Placement | undefined => {
    const pose = moves.poses.get(figure.id);
    return (
      pose && {
        painting: HALO,
        x: pose.x,
        y: pose.y,
        alpha: pose.alpha * moves.light(figure.id),
        scale: pose.radius / 23,
      }
    );
  };
  const placeAvatar = (): Placement | undefined => {
    const pose = moves.poses.get(figure.id);
    const portrait = sitter.portrait ? images.get(sitter.portrait) : undefined;
    return pose && { ...pose, painting: avatarPainting(figure, sitter, portrait), scale: pose.radius };
  };
  return (
    <>
      <Painted place={placeHalo} />
      <Painted place={placeAvatar} />
    </>
  );
}

function Spoke({ line, opacity, moves }: { line: Line; opacity: () => number; moves: Choreography }): ReactNode {
  const { origin, angle, label, style } = line;
  const [stroke, words] = [linePainting(line), label && labelPainting(label, style.color)];
  return (
    <>
      <Painted
        place={() => ({
          painting: stroke,
          ...origin,
          rotation: angle,
          scaleX: moves.progress('lines'),
          alpha: opacity() * moves.progress('lines'),
        })}
      />
      <Painted
        place={() =>
          label && words && { painting: words, x: label.x, y: label.y, alpha: opacity() * moves.progress('labels') }
        }
      />
    </>
  );
}

const figuresOf = ({ diagram, sitters }: Picture): { figure: Figure; sitter: Sitter }[] =>
  [...diagram.outer, ...[...diagram.near].reverse()].flatMap((figure) => {
    const sitter = sitters.get(figure.id);
    return sitter ? [{ figure, sitter }] : [];
  });

interface Props {
  stage: HTMLElement;
  moves: Choreography;
  picture: Picture;
  pointedLine?: Line;
  store: SelectionStore;
  scale: number;
}

export function Relations({ stage, moves, picture, pointedLine, store, scale }: Props): ReactNode {
  // Those of the picture before stay mounted, to fade out.
  const [[shown, before], setShown] = useState([picture, picture]);
  if (shown !== picture) setShown([picture, shown ?? picture]);
  const leaving = figuresOf(before ?? picture).filter(({ sitter }) => !picture.sitters.has(sitter.id));

  useLayoutEffect(() => moves.show(picture.diagram, store.getState().turn), [moves, picture, store]);
  useEffect(
    () =>
      store.subscribe(({ turn, hovered, selected }, last) => {
        if (turn !== last.turn && selected === last.selected) moves.turnTo(turn);
        if (hovered !== last.hovered) moves.hover(hovered);
      }),
    [moves, store],
  );
  useFollowingLinks(stage, picture.diagram, moves, scale);

  const pointing = (): number => (pointedLine ? moves.light(pointedLine.id) : 0);
  return (
    <>
      <pixiContainer>
        {picture.lines.map((line) => (
          <Spoke key={line.id} line={line} opacity={() => 1 - 0.85 * pointing()} moves={moves} />
        ))}
        {pointedLine && <Spoke line={pointedLine} opacity={pointing} moves={moves} />}
      </pixiContainer>
      <pixiContainer>
        {[...leaving, ...figuresOf(picture)].map((props) => (
          <Avatar key={props.figure.id} {...props} moves={moves} />
        ))}
      </pixiContainer>
    </>
  );
}
