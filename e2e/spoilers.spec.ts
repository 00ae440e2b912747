import { BAOYU, ELIZABETH, expect, PRIDE, test } from './support/site';

const MARKERS = ['Xname', 'Xalias', 'Xpassage', 'Xlabel', 'Xnote', 'Xgroup', 'Xtitle', 'Xrenamed', 'until chapter 2'];

test('no late fact leaves the server a chapter early, and each does on time', async ({ request, site }) => {
  site.importBook({
    title: 'Secrets',
    chapters: ['One', 'Two', 'Xtitle', 'Four'],
    groups: [{ id: 'late', name: 'Xgroup' }],
    characters: [
      {
        id: 'ada',
        name: 'Ada',
        aliases: [{ text: 'Xalias', from: 3 }],
        description: ['A pilot.', { text: 'Xpassage', from: 3 }],
      },
      { id: 'tom', name: 'Tom', changes: [{ from: 3, name: 'Xrenamed', group: 'late' }] },
      { id: 'late', name: 'Xname', group: 'late', from: 3, formerIds: ['gull'] },
    ],
    relations: [
      { source: 'tom', target: 'ada', label: 'creditor', until: 2 },
      { source: 'tom', target: 'ada', label: 'Xlabel', note: 'Xnote', from: 3 },
      { source: 'late', target: 'ada' },
    ],
  });
  const paths = ['', '/characters', ...['ada', 'tom', 'late', 'gull', 'xnam'].map((id) => `/characters/${id}`)];
  const urls = [
    ...paths.map((path) => `/books/secrets${path}?`),
    ...['path?from=tom&to=late&', 'path?from=ada&to=tom&', 'characters?q=x&'].map((path) => `/books/secrets/${path}`),
    ...['characters/ada?', 'characters/late?', 'search?q=x&'].map((path) => `/api/books/secrets/${path}`),
    '/embed/secrets/ada?',
  ];
  const markersAt = async (upto: string) => {
    let all = '';
    for (const url of urls) {
      for (const headers of [{}, { RSC: '1' }])
        all += await (await request.get(`${url}upto=${upto}`, { headers })).text();
    }
    return MARKERS.filter((marker) => all.includes(marker));
  };
  expect(await markersAt('2')).toEqual([]);
  expect(await markersAt('nonsense')).toEqual([]);
  expect(await markersAt('3')).toEqual(MARKERS);
  expect(await markersAt('100000')).toEqual(MARKERS);
  site.dramatis('remove', 'secrets');
});

test('the place is remembered, and a link from further on is brought back to it', async ({ page }) => {
  await page.goto(ELIZABETH);
  await expect(page.locator('[data-stage]')).toHaveAttribute('data-state', 'live');
  await page.getByText('Up to ch. 7').click();
  await page.getByRole('slider').fill('5');
  await expect(page).toHaveURL(`${ELIZABETH}?upto=5`);
  await expect(page.locator('a[data-character=george-wickham]')).toHaveCount(0);

  await page.goto(`${PRIDE}/characters/george-wickham?upto=40`, { waitUntil: 'commit' });
  await expect(page.locator('h1')).toHaveText('You have not met this character yet');
  await page.getByRole('button', { name: 'Go on to chapter 40' }).click();
  await expect(page.locator('h1')).toHaveText('George Wickham');
});

test('search opens by keyboard and finds a Chinese name by pinyin', async ({ page }) => {
  await page.goto(BAOYU);
  await expect(page.locator('[data-stage]')).toHaveAttribute('data-state', 'live');
  await page.keyboard.press('/');
  await page.getByRole('combobox').fill('daiyu');
  await expect(page.getByRole('option').first()).toContainText('林黛玉');
  await page.keyboard.press('Enter');
  await expect(page.locator('h1')).toHaveText('林黛玉');
});

test('the / shortcut can be turned off, which leaves Ctrl+K', async ({ page }) => {
  await page.goto(`${ELIZABETH}?upto=45`);
  await expect(page.locator('[data-stage]')).toHaveAttribute('data-state', 'live');
  await page.keyboard.press('/');
  await page.getByRole('checkbox', { name: 'The / key opens this search' }).uncheck();
  await page.keyboard.press('Escape');
  await page.keyboard.press('/');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.keyboard.press('Control+k');
  await page.getByRole('combobox').fill('housekeeper');
  await expect(page.getByRole('option').first()).toContainText('Mrs Reynolds');
});

test('a connection is told in sentences', async ({ page }) => {
  await page.goto(`${PRIDE}/path?from=jane-bennet&upto=5`);
  await page.locator('a[data-character=mr-bennet]').click();
  await expect(page.getByText("Mr Bennet is Jane Bennet's father")).toBeVisible();
});
