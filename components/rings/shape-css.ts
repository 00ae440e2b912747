import { PLATE } from '@/lib/layout/figures';
import { heightOf, minScaleOf, SHAPES, type Shape } from '@/lib/layout/shapes';
import { LINE_HEIGHT } from '@/lib/layout/text';

/** Pixels that the bar above and the controls below keep for themselves. A low stage has only its legend below. */
const BAR = 50;
const CONTROLS = 42;
const LEGEND = 16;
const controlsOf = ({ name }: Shape): number => (name === 'low' ? LEGEND : CONTROLS);

const minWidthOf = (shape: Shape): number => Math.ceil(shape.width * minScaleOf(shape));
const minHeightOf = (shape: Shape): number => Math.ceil(heightOf(shape) * minScaleOf(shape)) + BAR + controlsOf(shape);

function rules(shape: Shape): string {
  const { name, width, above, maxScale, sizes } = shape;
  const [height, room] = [heightOf(shape), `(100cqh - ${BAR + controlsOf(shape)}px)`];
  const scale = `clamp(${minScaleOf(shape).toFixed(4)}px,min(100cqw/${width},${room}/${height}),${maxScale}px)`;
  return [
    `[data-stage]>*{--shape:${name};--u:${scale};--top:calc(${BAR}px + ${room}/2 + ${above - height / 2}*var(--u))}`,
    `[data-ring]{--x:var(--${name}-x);--y:var(--${name}-y)}`,
    ...Object.entries(sizes).map(([ring, size]) => `[data-ring=${ring}]{--r:${size.radius};--f:${size.fontSize}}`),
    `[data-only]:not([data-only~=${name}]){display:none!important}`,
    `[data-out~=${name}]{visibility:hidden}[data-out~=${name}]>*{display:none!important}`,
  ].join('');
}

const { narrow, tall, low, wide } = SHAPES;
const fitsWide = `((width>=${minWidthOf(wide)}px) and (height>=${minHeightOf(wide)}px))`;
const isLow = `((width>=${minWidthOf(low)}px) and ((aspect-ratio>1.15) or (height<${minHeightOf(tall)}px)))`;

/** Lets CSS pick the shape and the scale factor from the layout's own numbers, so that the first paint is final. */
export const SHAPE_CSS = [
  // Declared as lengths, these are worked out once, and not parsed again in each rule that uses them.
  ...['--u', '--top'].map((name) => `@property ${name}{syntax:"<length>";inherits:true;initial-value:0px}`),
  `[data-stage]{container:stage/size;min-height:${minHeightOf(narrow)}px;--line:${LINE_HEIGHT};`,
  `--plate:${PLATE.paddingY}em ${PLATE.paddingX}em;--overlap:${PLATE.overlap}em;--centre-overlap:${PLATE.centreOverlap}em}`,
  `@container frame (width>=${tall.width}px){[data-stage]{min-height:${minHeightOf(tall)}px}}`,
  `@container frame (width>=${minWidthOf(low)}px){[data-stage]{min-height:${minHeightOf(low)}px}}`,
  `@container stage (width<${tall.width}px){${rules(narrow)}}`,
  `@container stage (width>=${tall.width}px) and (not ${fitsWide}) and (not ${isLow}){${rules(tall)}}`,
  `@container stage (not ${fitsWide}) and ${isLow}{${rules(low)}[data-stage]>:is([data-controls],[data-legend]){--in-bar:1}}`,
  `@container stage ${fitsWide}{${rules(wide)}}`,
].join('');
