import type { Container, Sprite } from 'pixi.js';
import { memo, type ReactNode } from 'react';
import { answerOf } from '../../rings/entry';
import type { Person, RingsMoment } from '../../rings/moment';
import { glow } from '../glow';
import { Painted, usePortrait } from '../painted';
import { usePlacement } from '../space';
import { avatarPainting } from './paintings';

const HALO = glow('243 208 130', 40, 0.55);
/** The radius of an avatar whose halo has the size that it was painted at. */
const HALO_FITS = 23;

export const Avatar = memo(function Avatar({ figure, sitter }: Person): ReactNode {
  const { id, ring } = figure;
  const portrait = usePortrait(sitter.portrait, ring === 'centre');
  const avatar = usePlacement<RingsMoment, Container>(({ poses, entry }) => {
    const [pose, answer] = [poses.get(id), answerOf(figure, entry)];
    return pose && { ...pose, scale: pose.radius * answer.scale, rotation: pose.rotation + answer.rotation };
  });
  const halo = usePlacement<RingsMoment, Sprite>(({ lights, entry }) => ({
    alpha: Math.max(lights.get(id) ?? 0, answerOf(figure, entry).light),
    scale: 1 / HALO_FITS,
  }));
  return (
    <pixiContainer ref={avatar}>
      <Painted ref={halo} painting={HALO} />
      <Painted painting={avatarPainting(figure, sitter, portrait)} />
    </pixiContainer>
  );
});
