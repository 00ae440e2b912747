// vis.js says at which ends an edge has arrows: as words ("to, from"), or as an object with a key for each end.
import type { Row } from '../table';
import type { Sheet } from './sheet';

export const isArrowsHeader = (header: string): boolean => /^arrows($|\.(to|from)\b)/i.test(header);

/** Makes the function that tells which way a row points. */
export function arrowReader(sheet: Sheet): (row: Row) => 'forwards' | 'backwards' | 'both' {
  const columns = sheet.columns.filter(({ field }) => field === 'arrows');
  const readerAt = (end: string): ((row: Row) => boolean) => {
    const word = new RegExp(`\\b${end}\\b`, 'i');
    const lists = columns.filter(({ header }) => !/\.(to|from)\b/i.test(header));
    const settings = columns.filter(({ header }) => word.test(header));
    const switches = settings.filter(({ header }) => /\.(to|from|enabled)$/i.test(header));
    // An arrow that has any setting is drawn, unless it is switched off.
    return ({ cells }) =>
      lists.some(({ index }) => word.test(cells[index] ?? '')) ||
      (settings.some(({ index }) => cells[index]) &&
        !switches.some(({ index }) => /^(false|0)$/i.test(cells[index] ?? '')));
  };
  const [isAtFrom, isAtTo] = [readerAt('from'), readerAt('to')];
  return (row) => (!isAtFrom(row) ? 'forwards' : isAtTo(row) ? 'both' : 'backwards');
}
