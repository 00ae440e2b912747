import type { Line } from '@/lib/views/rings-picture';
import type { RingsMoment } from '../rings/moment';
import { glow } from './glow';
import type { Images } from './images';
import { avatarPainting, labelPainting, linePainting } from './ring-paintings';
import type { Placement } from './sprites';

const HALO = glow('243 208 130', 40, 0.55);

function* spoke(line: Line, opacity: number, { lineShare, labelShare }: RingsMoment): Generator<Placement> {
  const { id, origin, angle, label, style } = line;
  const alpha = opacity * lineShare;
  yield { id: `line ${id}`, painting: linePainting(line), ...origin, rotation: angle, scaleX: lineShare, alpha };
  if (!label) return;
  const { x, y } = label;
  yield { id: `label ${id}`, painting: labelPainting(label, style.color), x, y, alpha: opacity * labelShare };
}

/** The lines and then the avatars, in design units about the centre. */
export function* ringPlacements(moment: RingsMoment, images: Images): Generator<Placement> {
  const { avatars, lines, pointedLine, poses, lights } = moment;
  const pointing = (pointedLine && lights.get(pointedLine.id)) ?? 0;
  for (const line of lines) yield* spoke(line, 1 - 0.85 * pointing, moment);
  if (pointedLine) yield* spoke(pointedLine, pointing, moment);

  for (const { figure, sitter } of avatars) {
    const { id } = figure;
    const pose = poses.get(id);
    if (!pose) continue;
    const { x, y, alpha, radius } = pose;
    const portrait = sitter.portrait ? images.get(sitter.portrait) : undefined;
    yield { painting: HALO, x, y, alpha: alpha * (lights.get(id) ?? 0), scale: radius / 23 };
    yield { ...pose, id, painting: avatarPainting(figure, sitter, portrait), scale: radius };
  }
}
