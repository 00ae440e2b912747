import { readdirSync, readFileSync } from 'node:fs';
import sharp from 'sharp';
import { OTHER_BROWSERS } from '../scripts/other-browsers.mjs';
import { chromiumDriver, OPENERS, type Driver } from './support/browsers';
import { ELIZABETH, expect, test } from './support/site';

const until = (driver: Driver, expression: string) =>
  // A page that is being left cannot answer.
  expect.poll(() => driver.evaluate(expression).catch(String), { message: expression, timeout: 60_000 });
const STATE = `document.querySelector('[data-stage]').dataset.state`;
const IS_HANDED_OVER = `(() => { try { document.querySelector('canvas[data-layer=relations]').getContext('2d') } catch ({ name }) { return name === 'InvalidStateError' } })()`;
const HEADING = `document.querySelector('h1').textContent`;

/** Opens a page and stops its motion. The clouds are left out, since they depend on the moment. */
async function settle(driver: Driver, url: string) {
  await driver.goto(url);
  await until(driver, STATE).toMatch(/live|resting/);
  await driver.click('[data-controls] > button:last-child');
  await until(driver, STATE).toBe('resting');
  await driver.evaluate('scrollTo(0, 0)');
  const css = '[data-stage] { background: #171b36 !important } canvas[data-layer=sky] { display: none }';
  await driver.evaluate(`void document.head.insertAdjacentHTML('beforeend', '<style>${css}</style>')`);
}

/** The share of 10 px squares whose colours differ plainly. The squares even out the stars, and how text is smoothed. */
async function difference(width: number, height: number, drivers: Driver[]) {
  const [one, other] = await Promise.all(
    drivers.map(async (driver) =>
      sharp(await driver.screenshot())
        .extract({ left: 0, top: 0, width, height })
        .resize(Math.round(width / 10), Math.round(height / 10), { fit: 'fill' })
        .removeAlpha()
        .raw()
        .toBuffer(),
    ),
  );
  return one!.filter((value, at) => Math.abs(value - other![at]!) > 32).length / one!.length;
}

for (const [name, open] of Object.entries(OPENERS)) {
  test(`in ${name}, the page looks as in Chromium, and a reader selects, answers and searches`, async ({
    page,
    site,
  }) => {
    const program = OTHER_BROWSERS[name as keyof typeof OPENERS].find();
    test.skip(!program && !process.env.CI, `${name} is not installed.`);
    test.slow();
    const driver = await open(program!);
    try {
      await settle(driver, site.url + ELIZABETH);
      // Or a fault in the worker would go unseen, as the page would take over. WebKitGTK has no WebGL in a worker.
      if (name === 'Firefox') expect(await driver.evaluate(IS_HANDED_OVER)).toBe(true);
      const [width, height] = await driver.evaluate<number[]>('[document.documentElement.clientWidth, innerHeight]');
      await page.setViewportSize({ width: width!, height: height! });
      const chromium = chromiumDriver(page);
      await settle(chromium, site.url + ELIZABETH);
      // Sound engines differ by less than 0.001. WebKit with the wrong alpha in its textures differed by 0.05.
      await expect.poll(() => difference(width!, height!, [driver, chromium])).toBeLessThan(0.005);

      await driver.click('a[data-ring][data-character=jane-bennet]');
      await until(driver, HEADING).toBe('Jane Bennet');
      await driver.type('#place', '20');
      await driver.click('[data-prompt] button');
      await until(driver, 'location.search').toBe('?upto=20');
      await until(driver, STATE).toMatch(/live|resting/);
      await driver.click('header summary');
      await driver.click('[aria-label="One chapter on"]');
      await until(driver, 'location.search').toBe('?upto=21');

      await driver.click('a[aria-label="Search characters"]');
      await driver.type('[role=combobox]', 'georgiana');
      await until(driver, `document.querySelector('[role=option] bdi').textContent`).toBe('Georgiana Darcy');
      await driver.goto(site.url + ELIZABETH);
      await until(driver, 'location.search').toBe('?upto=21');
    } finally {
      await driver.close();
    }
  });
}

test('the built styles have no nested rule, which the oldest browsers would drop', () => {
  const sheets = readdirSync('.next/static/css').map((file) => readFileSync(`.next/static/css/${file}`, 'utf8'));
  // A declaration and then a block, within one block.
  const nested = /\{[^{}@]*;[^{}]*\{|&/;
  expect(sheets.length).toBeGreaterThan(0);
  expect(sheets.flatMap((css) => nested.exec(css) ?? [])).toEqual([]);
});
