import type { Point } from './geometry';

export type Ring = 'centre' | 'inner' | 'middle' | 'outer';

const SMALLEST_TEXT_PX = 11;

export interface Size {
  radius: number;
  /** The widest that a name's plate may be. */
  nameWidth: number;
  fontSize: number;
}

/** A ring of six: two places on an axis and four in the corners, so that it can lean to the stage's proportions. */
export interface Hexagon {
  axis: number;
  corner: Point;
}

/** The outer ring: a whole ellipse, or two opposite arcs of a circle that leaves the stage in between. */
export interface Track {
  rx: number;
  ry: number;
  arcs?: { middle: number; halfAngle: number; places: number };
}

/** A design box and the places in it. All lengths are design units, which one scale factor turns into pixels. */
export interface Shape {
  name: 'narrow' | 'tall' | 'low' | 'wide';
  width: number;
  /** How far the box reaches above and below the centre. Names hang under their avatars, so it is not symmetric. */
  above: number;
  below: number;
  maxScale: number;
  labelSize: number;
  sizes: Record<Ring, Size>;
  inner: Hexagon;
  middle: Hexagon;
  /** The ellipse on which fewer than six are spread. */
  sparse: Point;
  outer: Track;
  /** Characters two steps away need room for "through X", so they take fewer, larger places on the outer ring. */
  distant: { placesPerArc: number; nameWidth: number; noteLines: 1 | 2 };
}

const size = (radius: number, nameWidth: number, fontSize: number): Size => ({ radius, nameWidth, fontSize });

/** Six places above and six below, on a circle that meets the stage's sides at the given half-width. */
function phoneTrack(radius: number, halfWidth: number): Track {
  return {
    rx: radius,
    ry: radius,
    arcs: { middle: -Math.PI / 2, halfAngle: Math.asin(halfWidth / radius), places: 6 },
  };
}

const tall: Shape = {
  name: 'tall',
  width: 360,
  above: 288,
  below: 310,
  maxScale: 1.45,
  labelSize: 11,
  sizes: { centre: size(40, 78, 12), inner: size(27, 80, 11), middle: size(22, 72, 11), outer: size(17, 57, 11) },
  inner: { axis: 134, corner: { x: 66, y: 132 } },
  middle: { axis: 194, corner: { x: 143, y: 100 } },
  sparse: { x: 134, y: 158 },
  outer: phoneTrack(268, 176.5),
  distant: { placesPerArc: 3, nameWidth: 108, noteLines: 1 },
};

/** `tall` cannot shrink without its text falling below the smallest size, so the smallest phones get their own box. */
const narrow: Shape = {
  name: 'narrow',
  width: 320,
  above: 246,
  below: 270,
  maxScale: 1.125,
  labelSize: 11,
  sizes: { centre: size(33, 68, 11), inner: size(23, 72, 11), middle: size(19, 64, 11), outer: size(15, 49, 11) },
  inner: { axis: 120, corner: { x: 59, y: 115 } },
  middle: { axis: 168, corner: { x: 127, y: 88 } },
  sparse: { x: 120, y: 134 },
  outer: phoneTrack(231, 157),
  distant: { placesPerArc: 3, nameWidth: 98, noteLines: 1 },
};

/** A phone on its side: the outer ring shows at the left and right. */
const low: Shape = {
  name: 'low',
  width: 660,
  above: 152,
  below: 172,
  maxScale: 1.45,
  labelSize: 11,
  sizes: { centre: size(32, 68, 11), inner: size(22, 76, 11), middle: size(19, 70, 11), outer: size(15, 64, 11) },
  inner: { axis: 152, corner: { x: 80, y: 108 } },
  middle: { axis: 130, corner: { x: 192, y: 100 } },
  sparse: { x: 160, y: 122 },
  outer: { rx: 292, ry: 292, arcs: { middle: 0, halfAngle: 0.56, places: 5 } },
  distant: { placesPerArc: 3, nameWidth: 76, noteLines: 2 },
};

const wide: Shape = {
  name: 'wide',
  width: 930,
  above: 342,
  below: 382,
  maxScale: 1.45,
  labelSize: 13,
  sizes: { centre: size(52, 104, 15), inner: size(34, 112, 13), middle: size(28, 104, 13), outer: size(21, 96, 13) },
  inner: { axis: 186, corner: { x: 98, y: 152 } },
  middle: { axis: 228, corner: { x: 252, y: 116 } },
  sparse: { x: 220, y: 190 },
  outer: { rx: 408, ry: 318 },
  distant: { placesPerArc: 6, nameWidth: 110, noteLines: 2 },
};

export const SHAPES = { narrow, tall, low, wide };
export type ShapeName = Shape['name'];

export const heightOf = (shape: Shape): number => shape.above + shape.below;

export const minScaleOf = (shape: Shape): number => SMALLEST_TEXT_PX / shape.sizes.outer.fontSize;
