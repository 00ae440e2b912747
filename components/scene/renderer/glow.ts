import type { Painting } from './textures';

/** A soft light, solid out to the share `core` of its radius. `rgb` is three channels, such as "255 255 255". */
export function glow(rgb: string, radius: number, core: number): Painting {
  return {
    key: `glow ${rgb} ${radius}`,
    left: -radius,
    top: -radius,
    width: 2 * radius,
    height: 2 * radius,
    paint(context) {
      const light = context.createRadialGradient(0, 0, core * radius, 0, 0, radius);
      for (const [at, opacity] of [
        [0, 1],
        [0.3, 0.25],
        [1, 0],
      ] as const)
        light.addColorStop(at, `rgb(${rgb} / ${opacity})`);
      context.fillStyle = light;
      context.fillRect(-radius, -radius, 2 * radius, 2 * radius);
    },
  };
}
