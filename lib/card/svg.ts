import { escapeMarkup } from '@/lib/web/escape';

type Attributes = Record<string, string | number | undefined>;

export function tag(name: string, attributes: Attributes, ...children: string[]): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeMarkup(String(value))}"`,
  );
  return `<${name}${written.join('')}>${children.join('')}</${name}>`;
}

export const svg = (width: number, height: number, ...children: string[]): string =>
  tag('svg', { xmlns: 'http://www.w3.org/2000/svg', width, height }, ...children);

export const group = (transform: string, ...children: string[]): string => tag('g', { transform }, ...children);

/**
 * The rasteriser makes a layer as large as the picture for each `opacity`, mask or filter, however small the thing that
 * has it. So all that is faded goes into one of these.
 */
export const faded = (opacity: number, children: string[]): string =>
  children.length > 0 ? tag('g', { opacity }, ...children) : '';

export const degrees = (radians: number): number => (radians * 180) / Math.PI;

type Stop = [offset: number, color: string, opacity?: number];

export function gradient(kind: 'linear' | 'radial', attributes: Attributes, stops: Stop[]): string {
  const written = stops.map(([offset, color, opacity]) =>
    tag('stop', { offset, 'stop-color': color, 'stop-opacity': opacity }),
  );
  return tag(`${kind}Gradient`, attributes, ...written);
}

/** A four-pointed star about the origin. */
export const starPath = (radius: number): string =>
  `M0 ${-radius}Q0 0 ${radius} 0Q0 0 0 ${radius}Q0 0 ${-radius} 0Q0 0 0 ${-radius}Z`;
