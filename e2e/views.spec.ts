import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import sharp from 'sharp';
import { PHONE } from '../bench/phone/browser.mjs';
import { activityDuring, logFrames, scriptsOf } from '../bench/phone/probes.mjs';
import { BAOYU, ELIZABETH, expect, PRIDE, test } from './support/site';
import { isDrawn, isIn } from './support/stage';

const star = (page: Page, id: string) => page.locator(`[data-stage] a[data-character="${id}"]`);
const view = (page: Page, name: string) => page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name });
const boxOf = async (page: Page, id: string) => (await star(page, id).boundingBox())!;

const SECRETS = {
  title: 'Late Kin',
  chapters: ['One', 'Two', 'Xtitle', 'Four'],
  opening: 2,
  groups: [{ id: 'late', name: 'Xgroup' }],
  characters: [
    { id: 'ada', name: 'Ada', description: ['A pilot.', { text: 'Xpassage', from: 3 }], mentions: [1, 1, 1, 1] },
    { id: 'tom', name: 'Tom', changes: [{ from: 3, name: 'Xrenamed' }] },
    { id: 'late', name: 'Xname', group: 'late', from: 3 },
  ],
  relations: [
    { source: 'tom', target: 'ada', label: 'husband', until: 2 },
    { source: 'late', target: 'ada', label: 'Xlabel', kin: 'parent', kind: 'family', note: 'Xnote' },
  ],
};
const MARKERS = ['Xname', 'Xrenamed', 'Xpassage', 'Xlabel', 'Xnote', 'Xgroup', 'Xtitle', 'No longer', 'former husband'];

test('no late fact leaves the server by any view a chapter early, and each does on time', async ({ request, site }) => {
  site.importBook(SECRETS);
  const urls = [
    ...['map', 'chapters/2', 'chapters/3', 'characters/ada/family', 'characters/late/family'].map(
      (path) => `/books/late-kin/${path}?character=late&`,
    ),
    ...['/api/books/late-kin/map?', '/embed/late-kin?', '/embed/late-kin/ada/family?'],
  ];
  const markersIn = (text: string) => MARKERS.filter((marker) => text.includes(marker));
  const markersAt = async (upto: string) => {
    let all = '';
    for (const url of urls)
      for (const headers of [{}, { RSC: '1' }])
        all += await (await request.get(`${url}upto=${upto}`, { headers })).text();
    return markersIn(all);
  };
  expect(await markersAt('2')).toEqual([]);
  expect(await markersAt('nonsense')).toEqual([]);
  expect(await markersAt('3')).toEqual(MARKERS);

  const [head] = (await (await request.get('/books/late-kin/chapters/3')).text()).split('</head>');
  expect(markersIn(head!)).toEqual([]);

  // Pictures hold no text to search, so they are compared with those of a book that has no later facts.
  const pictures = async () => {
    const bodies = [];
    for (const url of [
      ...['views/map', 'views/chapters/3', 'ada/family'].map((path) => `/cards/late-kin/${path}`),
      ...[
        '/cards/late-kin/views/chapters/2?upto=2',
        '/pictures/late-kin?upto=2',
        '/pictures/late-kin/ada/family?upto=2',
      ],
    ]) {
      const response = await request.get(url);
      expect((await sharp(await response.body()).metadata()).width, url).toBeGreaterThanOrEqual(1200);
      bodies.push(response.headers().etag);
    }
    return bodies;
  };
  const withSecrets = await pictures();
  site.importBook({
    ...SECRETS,
    chapters: 4,
    groups: [],
    characters: [
      { id: 'ada', name: 'Ada', description: 'A pilot.', mentions: [1, 1] },
      { id: 'tom', name: 'Tom' },
    ],
    relations: [{ source: 'tom', target: 'ada', label: 'husband' }],
  });
  expect(await pictures()).toEqual(withSecrets);
  site.dramatis('remove', 'late-kin');
});

test.describe('without scripts', () => {
  test.use({ javaScriptEnabled: false });

  test('one switch carries the selection and the place through every view', async ({ page, request }) => {
    await page.goto(`${PRIDE}/characters/jane-bennet?upto=12`);
    await view(page, 'Map').click();
    await expect(star(page, 'jane-bennet')).toHaveAttribute('aria-current', 'true');
    await expect(star(page, 'elizabeth-bennet').getByText('Elizabeth')).toBeVisible();
    await expect(star(page, 'william-collins')).toHaveCount(0);
    await page.getByRole('button', { name: 'Love' }).click();
    await expect(star(page, 'mr-hurst')).toHaveAttribute('data-dim');
    await view(page, 'Chapter').click();
    await expect(page.locator('h1')).toHaveText('Chapter 12');
    await view(page, 'Family').click();
    await expect(page.locator('h1')).toHaveText('The family of Jane Bennet');
    await page.locator('[data-tree] a[data-character=mrs-bennet]').click();
    await view(page, 'Rings').click();
    await expect(page).toHaveURL(`${PRIDE}/characters/mrs-bennet?upto=12`);
    await page.getByRole('link', { name: /Last mentioned in chapter/ }).click();
    await expect(page).toHaveURL(/chapters\/\d+\?upto=12$/);

    for (const path of ['chapters/62', 'chapters/0', 'chapters/07', 'characters/nobody/family'])
      expect((await request.get(`${PRIDE}/${path}`)).status(), path).toBe(404);
  });

  test('no two names of the still overlap, on any screen', async ({ page }) => {
    await page.goto('/books/hongloumeng/map?upto=120');
    for (const [width, height] of [
      [320, 568],
      [390, 844],
      [844, 390],
      [820, 1180],
      [1440, 900],
    ]) {
      await page.setViewportSize({ width, height });
      const boxes = await page
        .locator('[data-still] :is(b, p)')
        .evaluateAll((names) =>
          names.map((name) => name.getBoundingClientRect().toJSON()).filter(({ width }) => width),
        );
      expect(boxes.length).toBeGreaterThan(5);
      const meet = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      expect(
        boxes.filter((one) => one.left < 0 || one.right > width || boxes.some((other) => meet(one, other))),
      ).toEqual([]);
    }
  });
});

test('“I’ve read this far” sets the place, which then guards later chapters', async ({ page }) => {
  await page.goto(`${PRIDE}/chapters/13`);
  await expect(page.locator('section', { hasText: 'New here' })).toContainText('Mr Collins');
  await page.getByRole('button', { name: 'I’ve read this far' }).click();
  await expect(page).toHaveURL(`${PRIDE}/chapters/13?upto=13`);
  await page.goto(`${PRIDE}/chapters/15`, { waitUntil: 'commit' });
  await expect(page.getByRole('heading', { name: 'You have not reached this chapter' })).toBeVisible();
  expect(await page.content()).not.toContain('Wickham');
  await page.getByRole('button', { name: 'I’ve read this far' }).click();
  await expect(page.locator('section', { hasText: 'New here' })).toContainText('Wickham');
});

test('the connection page names a chain of family ties', async ({ page }) => {
  await page.goto('/books/hongloumeng/path?from=贾宝玉&to=林黛玉&upto=3');
  await expect(page.locator('[data-kinship]')).toContainText('贾宝玉与林黛玉：姑表兄妹');
});

test('the map pans and zooms, lights ties, rests, and glides into the rings', async ({ page }) => {
  await logFrames(page);
  await page.goto(`${PRIDE}/map?upto=20`);
  const still = await boxOf(page, 'jane-bennet');
  await isIn(page, 'resting');
  expect(await boxOf(page, 'jane-bennet')).toEqual(
    Object.fromEntries(Object.entries(still).map(([key, value]) => [key, expect.closeTo(value, 0)])),
  );

  const pixels = () => page.locator('[data-stage] canvas').evaluate((canvas) => canvas.toDataURL());
  const unlit = await pixels();
  await star(page, 'jane-bennet').focus();
  await expect.poll(pixels).not.toBe(unlit);
  await page.keyboard.press('+');
  await expect.poll(async () => (await boxOf(page, 'jane-bennet')).width / still.width).toBeCloseTo(1.5);
  await page.keyboard.press('0');
  await expect.poll(async () => (await boxOf(page, 'jane-bennet')).x).toBeCloseTo(still.x, 0);

  // A drag that starts on someone chooses nobody.
  await star(page, 'jane-bennet').hover();
  await page.mouse.down();
  await page.mouse.move(still.x + still.width / 2 + 60, still.y + still.height / 2, { steps: 4 });
  await page.mouse.up();
  await expect.poll(async () => (await boxOf(page, 'jane-bennet')).x - still.x).toBeCloseTo(60, 0);
  await page.mouse.wheel(0, 80);
  await expect.poll(() => page.evaluate('scrollY')).toBeGreaterThan(0);
  await isIn(page, 'resting');
  expect(await activityDuring(page, () => page.waitForTimeout(500))).toBe(0);

  await star(page, 'jane-bennet').click();
  await expect(page).toHaveURL(`${PRIDE}/characters/jane-bennet?upto=20`);
  await isDrawn(page);
  await page.goBack();
  await expect(page.getByRole('button', { name: 'Zoom in' })).toBeVisible();
});

test('Play runs from the first chapter to the reader’s place, and no further', async ({ page }) => {
  const asked: (string | null)[] = [];
  page.on(
    'request',
    (request) => request.url().includes('/api/') && asked.push(new URL(request.url()).searchParams.get('upto')),
  );
  await page.goto(`${PRIDE}/map?upto=3`);
  await page.getByRole('button', { name: 'Play' }).click();
  await expect(page.getByRole('button', { name: 'Stop' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Play' })).toBeVisible({ timeout: 20_000 });
  expect(asked).toEqual(['1', '2', '3']);
});

test('a character’s page loads none of the map’s code', async ({ page }) => {
  const hasMap = async (url: string) => {
    await page.goto(url);
    await isDrawn(page);
    const { first, later } = await scriptsOf(page);
    return [...first.values(), ...later.values()].some((body) => body.includes('namedFrom'));
  };
  expect([await hasMap(ELIZABETH), await hasMap(`${PRIDE}/map`)]).toEqual([false, true]);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('two fingers zoom the map, one scrolls the page, and a tree opens at its centre', async ({ page }) => {
    await page.goto(`${PRIDE}/map?upto=20`);
    await isIn(page, 'resting');
    const session = await page.context().newCDPSession(page);
    async function touch(pointsAt: (step: number) => { x: number; y: number }[]) {
      for (let step = 0; step <= 8; step++)
        await session.send('Input.dispatchTouchEvent', {
          type: step ? 'touchMove' : 'touchStart',
          touchPoints: pointsAt(step),
        });
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    }
    const { width } = await boxOf(page, 'jane-bennet');
    await touch((step) => [-1, 1].map((side) => ({ x: 195, y: 280 + side * (40 + 10 * step) })));
    await expect.poll(async () => (await boxOf(page, 'jane-bennet')).width / width).toBeGreaterThan(2);
    expect(await page.evaluate('[scrollY, visualViewport.scale]')).toEqual([0, 1]);
    await touch((step) => [{ x: 195, y: 400 - 25 * step }]);
    await expect.poll(() => page.evaluate('scrollY')).toBeGreaterThan(50);

    await page.goto(`${BAOYU}/family?upto=120`);
    await expect(page.locator('[data-tree] [data-centre]')).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
  });
});

test('a tree prints whole, across the page', async ({ page }) => {
  await page.goto(`${BAOYU}/family?upto=120`);
  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize({ width: 1000, height: 700 });
  for (const id of ['贾珍', '薛蟠'])
    await expect(page.locator(`[data-tree] a[data-character=${id}]`)).toBeInViewport({ ratio: 1 });
});

test('axe finds nothing in any view', async ({ page }) => {
  test.setTimeout(120_000);
  for (const url of [
    ...['map', 'chapters/34?upto=34', 'chapters/34?upto=3', 'characters/jane-bennet/family'].map(
      (path) => `${PRIDE}/${path}`,
    ),
    ...[`${BAOYU}/family?upto=120`, '/books/hongloumeng/chapters/3'],
    ...['/embed/pride-and-prejudice', '/embed/pride-and-prejudice/jane-bennet/family'],
  ]) {
    await page.goto(url);
    if ((await page.locator('[data-stage]').count()) > 0) await isDrawn(page);
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    expect
      .soft(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`),
        url,
      )
      .toEqual([]);
  }
});
