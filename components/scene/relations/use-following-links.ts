import type { Diagram } from '@/lib/layout/diagram';
import { useFrame } from '../painted';
import type { Choreography } from './choreography';

/** The still's links stay on top as targets, so they go wherever their avatars do. */
export function useFollowingLinks(
  stage: HTMLElement,
  { near, outer }: Diagram,
  moves: Choreography,
  scale: number,
): void {
  const radii = new Map([...near, ...outer].map(({ id, radius }) => [id, radius]));
  const pixels = (length: number): string => `${Math.round(length * scale * 10) / 10}px`;
  useFrame(() => {
    for (const { style, dataset } of stage.querySelectorAll<HTMLElement>('a[data-ring]')) {
      const id = dataset.character ?? '';
      const pose = moves.poses.get(id);
      if (!pose) continue;
      style.translate = `${pixels(pose.x)} ${pixels(pose.y)}`;
      // One that is still fading in can already be tapped, at its full size.
      const size = pose.alpha < 1 ? 1 : pose.radius / (radii.get(id) ?? pose.radius);
      style.scale = Math.abs(size - 1) < 0.01 ? '' : size.toFixed(2);
    }
  });
}
