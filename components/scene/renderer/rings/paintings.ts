import type { Line, Sitter } from '@/lib/views/rings-picture';
import type { Figure } from '@/lib/layout/figures';
import { polar, reach } from '@/lib/layout/geometry';
import { ARROW_HALF_WIDTH, type Label } from '@/lib/layout/spokes';
import { LINE_HEIGHT, type TextBlock } from '@/lib/layout/text';
import { DISTANT_OPACITY, monogramBackdrop, THEME } from '@/lib/views/theme';
import { sans, serif } from '../fonts';
import type { Painting } from '../textures';

type Context = OffscreenCanvasRenderingContext2D;

function gradient(context: Context, from: number, to: number, colors: readonly string[]): CanvasGradient {
  const result = context.createLinearGradient(0, from, 0, to);
  colors.forEach((color, index) => result.addColorStop(index / (colors.length - 1), color));
  return result;
}

/** Centred on the origin. */
function write(
  context: Context,
  { lines, fontSize, squeeze, width }: TextBlock,
  colorOf: (row: number) => string,
): void {
  Object.assign(context, { font: sans(fontSize), textAlign: 'center' });
  context.scale(squeeze, 1);
  for (const [row, line] of lines.entries()) {
    context.fillStyle = colorOf(row);
    context.fillText(line, 0, ((row - (lines.length - 1) / 2) * LINE_HEIGHT + 0.36) * fontSize, width / squeeze);
  }
}

export function paintFace(
  context: Context,
  sitter: Sitter,
  radius: number,
  portrait?: ImageBitmap,
  tint?: string,
): void {
  const cover = (fill: string | CanvasGradient): void => {
    context.fillStyle = fill;
    context.fillRect(-radius, -radius, 2 * radius, 2 * radius);
  };
  const inner = radius * (tint ? 0.89 : 0.945);
  context.beginPath();
  context.arc(0, 0, radius, 0, 2 * Math.PI);
  context.fillStyle = tint ?? gradient(context, -radius, radius, [THEME.gold, THEME.ring, THEME.ringShade]);
  context.fill();

  context.save();
  context.beginPath();
  context.arc(0, 0, inner, 0, 2 * Math.PI);
  context.clip();
  cover(portrait ? sitter.color : gradient(context, -radius, radius, monogramBackdrop(sitter.color)));
  if (portrait) {
    context.drawImage(portrait, -inner, -inner, 2 * inner, 2 * inner);
    cover(gradient(context, 0.35 * radius, radius, ['#0d0f1c00', '#0d0f1c80']));
  } else {
    Object.assign(context, {
      font: serif(0.92 * radius),
      textAlign: 'center',
      fillStyle: THEME.gold,
    });
    context.fillText(sitter.monogram, 0, 0.24 * radius, 1.5 * radius);
  }
  context.restore();
  if (!sitter.via) return;
  // Darkened, not made transparent, so that the Earth's rim does not shine through.
  context.beginPath();
  context.arc(0, 0, radius, 0, 2 * Math.PI);
  context.fillStyle = `rgb(13 15 28 / ${1 - DISTANT_OPACITY})`;
  context.fill();
}

function paintSpark(context: Context, offset: number, size: number): void {
  context.beginPath();
  for (let corner = 0; corner < 8; corner++) {
    const { x, y } = polar((corner * Math.PI) / 4, corner % 2 ? 0.37 * size : size);
    context.lineTo(offset + x, y - offset);
  }
  context.fillStyle = '#fff3cf';
  context.fill();
}

/** Ring, backdrop, portrait or monogram, shadow and name, as one texture. Its placement's scale is its radius. */
export function avatarPainting({ radius, plate, ring }: Figure, sitter: Sitter, portrait?: ImageBitmap): Painting {
  const { text, top, width, height, noteLines } = plate;
  const [half, above] = [Math.max(radius + 4, width / 2), radius + 4];
  const tint = ring === 'outer' ? sitter.tint : undefined;
  return {
    key: [
      sitter.id,
      ring,
      radius,
      text.lines,
      sitter.monogram,
      sitter.color,
      tint,
      sitter.hasChanged,
      sitter.via,
      portrait && [sitter.portrait, portrait.width],
    ].join(),
    scale: radius,
    left: -half,
    top: -above,
    width: 2 * half,
    height: above + Math.max(radius, top + height),
    paint(context) {
      paintFace(context, sitter, radius, portrait, tint);
      if (sitter.hasChanged) paintSpark(context, radius * Math.SQRT1_2, 0.65 * text.fontSize);
      context.beginPath();
      // Firefox 111 gets square corners.
      const draw: Context['roundRect'] =
        'roundRect' in context ? context.roundRect : OffscreenCanvasRenderingContext2D.prototype.rect;
      draw.call(context, -width / 2, top, width, height, 0.73 * text.fontSize);
      context.fillStyle = THEME.plate;
      context.fill();
      context.translate(0, top + height / 2);
      write(context, text, (row) =>
        row >= text.lines.length - noteLines ? (tint ?? THEME.muted) : ring === 'centre' ? THEME.gold : THEME.text,
      );
    },
  };
}

/** Lying along the x axis; its sprite turns it. */
export function linePainting({ strokes, arrow, style }: Line): Painting {
  return {
    key: JSON.stringify([strokes, arrow, style]),
    left: 0,
    top: -ARROW_HALF_WIDTH - 2,
    width: strokes.at(-1)?.[1] ?? 0,
    height: 2 * ARROW_HALF_WIDTH + 4,
    paint(context) {
      Object.assign(context, { strokeStyle: style.color, lineWidth: style.width, globalAlpha: style.opacity });
      context.setLineDash(style.isDashed ? [4] : []);
      for (const [from, to] of strokes) {
        context.moveTo(from, 0);
        context.lineTo(to, 0);
      }
      context.stroke();
      context.beginPath();
      for (const { x, y } of arrow ?? []) context.lineTo(x, y);
      Object.assign(context, { fillStyle: style.color, globalAlpha: 1 });
      context.fill();
    },
  };
}

/** Painted already turned, as turning a finished texture blurs its letters. */
export function labelPainting(label: Label, color: string): Painting {
  const [x, y] = [reach(label, 0) + 2, reach(label, Math.PI / 2) + 2];
  return {
    key: JSON.stringify([label.text, label.rotation, color]),
    left: -x,
    top: -y,
    width: 2 * x,
    height: 2 * y,
    paint(context) {
      context.rotate(label.rotation);
      write(context, label.text, () => color);
    },
  };
}
