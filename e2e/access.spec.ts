import AxeBuilder from '@axe-core/playwright';
import { BAOYU, ELIZABETH, expect, PRIDE, test } from './support/site';

const PAGES = [
  '/',
  '/nowhere',
  PRIDE,
  ELIZABETH,
  BAOYU,
  '/books/hongloumeng/characters',
  `${PRIDE}/path?from=jane-bennet&to=mr-bennet`,
  `${PRIDE}/characters/george-wickham?upto=2`,
  '/embed/pride-and-prejudice/jane-bennet',
];

for (const url of PAGES) {
  test(`axe finds nothing on ${decodeURIComponent(url)}`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.goto(url);
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`)).toEqual([]);
  });
}
