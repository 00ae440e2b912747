// A diagram that was drawn to be looked at has boxes that are nobody.
import { some } from '@/lib/book/phrases';
import type { Findings } from '../findings';

export const isLegend = (title = ''): boolean =>
  /^\P{L}*key\P{L}*$|\b(l[eé]gende?|leyenda)\b(?! of)|легенда|图例|圖例|凡例|범례/iu.test(title);

/** A year that nothing leads to tells what a colour or a row means. */
export const isKey = (text = '', isLinked: boolean): boolean => !isLinked && /^\d{4}s?(\s*[-–]\s*\d{2,4})?$/.test(text);

export function warnOfLegend(boxes: readonly string[], file: string, findings: Findings): void {
  findings.omit(file, boxes.length, 'in a legend');
  if (boxes.length > 0) findings.warn(`the boxes of its legend were left out: ${some(boxes)}.`, { at: file });
}

/** A family tree joins a couple at a blank node, from which their children hang. */
export function throughJunctions<Id, Link extends { source: Id; target: Id }>(
  links: Link[],
  junctions: Iterable<Id>,
): Link[] {
  return [...junctions].reduce((all, id) => {
    const [into, outOf] = [all.filter(({ target }) => target === id), all.filter(({ source }) => source === id)];
    return [
      ...all,
      ...into.flatMap((link, at) => [
        ...into.slice(at + 1).map((other) => ({ ...link, target: other.source })),
        ...outOf.map((onward) => ({ ...onward, source: link.source })),
      ]),
    ].filter(({ source, target }) => source !== id && target !== id);
  }, links);
}
