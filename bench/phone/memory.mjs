import { BOOK, onPhone, untilDrawn } from './browser.mjs';
import { row } from './figures.mjs';
import { holdings, roam } from './probes.mjs';

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

/** What a page holds after 30 selections, and after 300. */
const levelsAt = (url) =>
  onPhone(async (page) => {
    const levelAfter = async (selections) => {
      await roam(page, selections);
      await page.waitForTimeout(1500);
      return holdings(page);
    };
    await page.goto(url);
    await untilDrawn(page);
    return [await levelAfter(30), await levelAfter(270)];
  });

function growth(name, levels, kind, show, hasTarget = true) {
  const [first, last] = levels.map((level) => level[kind]);
  const figure = `${show(last)} against ${show(first)}, ${(last / first).toFixed(2)} ×`;
  return row(
    `${name} after 300 selections, against 30`,
    figure,
    ...(hasTarget ? ['≤ 1.1 ×', last / first <= 1.1] : []),
  );
}

/** Next's router keeps each page that it has shown. An embed has the same stage and no router, so its heap is ours alone. */
export async function memory({ site }) {
  const page = await levelsAt(`${site}${BOOK}?upto=61`);
  const embed = await levelsAt(`${site}/embed/pride-and-prejudice/elizabeth-bennet`);
  return [
    growth('Our own heap', embed, 'heap', megabytes),
    growth('Our own heap without compiled code', embed, 'data', megabytes),
    growth("The heap with Next's router", page, 'heap', megabytes, false),
    growth('Textures', page, 'textures', String),
    growth('Contexts', page, 'contexts', String),
  ];
}
