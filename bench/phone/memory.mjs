import { BOOK, OTHER_BOOK, onPhone, untilDrawn } from './browser.mjs';
import { row } from './figures.mjs';
import { holdings, roam } from './probes.mjs';

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
const KINDS = [
  ['heap', 'Heap', megabytes],
  ['data', 'Heap without compiled code', megabytes],
  ['textures', 'Textures', String],
  ['contexts', 'Contexts', String],
];

/** A change of book loads a new document, which would hide what selections leak. So each has a reading of its own. */
export const memory = ({ site }) =>
  onPhone(async (page) => {
    const open = async (book) => {
      await page.goto(site + book);
      await untilDrawn(page);
    };
    const levelAfter = async (selections) => {
      await roam(page, selections);
      await page.waitForTimeout(1500);
      return holdings(page);
    };
    await open(BOOK);
    const [first, selected] = [await levelAfter(30), await levelAfter(270)];
    for (let change = 1; change <= 30; change++) await open(change % 2 ? OTHER_BOOK : BOOK);
    const changed = await levelAfter(30);

    return KINDS.map(([kind, name, show]) => {
      const ratio = Math.max(selected[kind], changed[kind]) / first[kind];
      return row(
        `${name} after 30 selections, 300, and 30 books`,
        `${[first, selected, changed].map((level) => show(level[kind])).join(', ')}; ${ratio.toFixed(2)} ×`,
        '≤ 1.1 ×',
        ratio <= 1.1,
      );
    });
  });
