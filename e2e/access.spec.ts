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
  `${PRIDE}/characters?q=ben`,
  `${ELIZABETH}?upto=34&kind=love`,
  '/books/hongloumeng?upto=5',
  '/books/hongloumeng/path?from=贾宝玉&to=刘姥姥',
  '/books/hongloumeng/characters/宝王',
  '/embed/hongloumeng/贾宝玉',
];

for (const url of PAGES) {
  test(`axe finds nothing on ${decodeURIComponent(url)}`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.goto(url);
    // The other mode opens a second page, for the sake of frames, which these do not have.
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`)).toEqual([]);
  });
}

test('at 200% and 400% zoom nothing scrolls sideways, and every avatar can be reached', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  for (const zoom of [2, 4]) {
    await page.setViewportSize({ width: 1280 / zoom, height: 800 / zoom });
    for (const url of ['/', `${PRIDE}/characters`, BAOYU, ELIZABETH]) {
      await page.goto(url);
      expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), url).toBeLessThanOrEqual(0);
    }
    for (const avatar of await page.locator('[data-stage] a[data-ring]:visible').all())
      await avatar.click({ trial: true });
  }
});

test('in forced colours the diagram is drawn in the reader’s own', async ({ page }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await page.goto(ELIZABETH);
  await page.locator('[data-stage] a[data-character="jane-bennet"]').click();
  await expect(page.locator('h1')).toHaveText('Jane Bennet');
  await expect(page.locator('[data-stage]')).toHaveAttribute('data-state', 'still');
  await expect(page.locator('[data-stage]')).toHaveCSS('background-image', 'none');
});

test('on paper the cast is black on white, without the controls', async ({ page }) => {
  await page.emulateMedia({ media: 'print' });
  await page.goto(`${PRIDE}/characters`);
  await expect(page.getByRole('link', { name: /^Jane Bennet/ })).toHaveCSS('color', 'rgb(0, 0, 0)');
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(page.locator(':is(button, input, nav):visible')).toHaveCount(0);
});

test('right-to-left names keep their places in a sentence', async ({ page, site }) => {
  const characters = [
    { id: 'a', name: 'رابعة' },
    { id: 'b', name: 'דליה' },
  ];
  site.importBook({
    title: 'Two',
    characters,
    relations: [{ source: 'a', target: 'b', label: 'أنقذت', form: 'verb' }],
  });
  await page.goto('/books/two/characters/a');
  const lefts = await page.locator('article li em').evaluate(
    (sentence, names) => {
      const text = sentence.firstChild!;
      return names.map((name) => {
        const range = new Range();
        range.setStart(text, text.textContent!.indexOf(name));
        range.setEnd(text, range.startOffset + name.length);
        return range.getBoundingClientRect().left;
      });
    },
    characters.map(({ name }) => name),
  );
  expect(lefts[0]).toBeLessThan(lefts[1]!);
  await expect(page.locator('h1')).toHaveCSS('direction', 'rtl');
  site.dramatis('remove', 'two');
});
