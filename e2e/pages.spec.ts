import { hubBook } from './support/books';
import { BAOYU, ELIZABETH, expect, PRIDE, test } from './support/site';

test.use({ javaScriptEnabled: false });

test('a reader without scripts walks from the library to a character and on', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: /Pride and Prejudice/ }).click();
  await expect(page.locator('[data-ring=centre]')).toHaveAttribute('data-character', 'elizabeth-bennet');
  await page.locator('[data-stage] a[data-character=jane-bennet]').click();
  await expect(page.locator('h1')).toHaveText('Jane Bennet');
  await page.getByRole('link', { name: 'The whole cast' }).click();
  await page.getByRole('searchbox').fill('lizzy');
  await page.keyboard.press('Enter');
  await expect(page.getByText('also called Lizzy')).toBeVisible();
});

test('the first response has its metadata in the head, and structured data', async ({ request, site }) => {
  const [head, body] = (await (await request.get(`${BAOYU}?upto=5`, { headers: { 'User-Agent': '' } })).text()).split(
    '</head>',
  );
  expect(head).toContain('<html lang="zh-CN"');
  expect(head).toContain('<title>贾宝玉 · 红楼梦</title>');
  expect(head).toContain('<meta name="description"');
  expect(head).toContain(`<link rel="canonical" href="${site.url}${BAOYU}"`);
  const data = [...body!.matchAll(/<script type="application\/ld\+json">(.*?)<\/script>/g)].map(([, json]) =>
    JSON.parse(json!),
  );
  expect(data).toMatchObject([
    { '@type': 'BreadcrumbList' },
    { '@type': 'Person', parent: expect.arrayContaining([expect.objectContaining({ name: '贾政' })]) },
  ]);
});

for (const url of ['/nowhere', '/books/nothing', `${PRIDE}/characters/nobody`, `${PRIDE}/characters?page=9`]) {
  test(`${url} is a true 404 with a way on`, async ({ page }) => {
    expect((await page.goto(url))!.status()).toBe(404);
    await expect(page.getByRole('link', { name: 'Library' })).toBeVisible();
  });
}

test('a mistyped id suggests who was meant', async ({ page }) => {
  await page.goto(`${PRIDE}/characters/elizabeth-benet`);
  await expect(page.locator(`a[href="${ELIZABETH}"]`)).toBeVisible();
});

test('malformed, former and JSON URLs get their own statuses', async ({ request }) => {
  expect((await request.get(`${PRIDE}/characters/%E8%B`)).status()).toBe(400);
  expect((await request.get(`/api${PRIDE}/characters/nobody`)).status()).toBe(404);
  expect(await (await request.get('/api/health')).json()).toEqual({ status: 'ok' });
  const moved = await request.get(`${PRIDE}/characters/lizzy-bennet?upto=3`, { maxRedirects: 0 });
  expect([moved.status(), moved.headers().location]).toEqual([308, `${ELIZABETH}?upto=3`]);
});

test('portraits come from the site and are cached for good', async ({ request }) => {
  const { character } = await (await request.get(`/api${ELIZABETH}`)).json();
  expect((await request.get(character.portrait)).headers()).toMatchObject({
    'content-type': 'image/webp',
    'cache-control': expect.stringContaining('immutable'),
  });
});

test('an import shows on the running site, with relationships paged past 200', async ({ page, site }) => {
  for (const count of [3, 300]) {
    site.importBook(hubBook('fleet', count));
    await page.goto('/books/fleet/characters/hub');
    await expect(page.locator('article li a')).toHaveCount(Math.min(count, 200));
  }
  await expect(page.getByRole('link', { name: '264 more' })).toBeVisible();
  await expect(page.getByText("Sailor -1 is Sailor 0's captain", { exact: true })).toBeVisible();
  await page.getByRole('link', { name: 'Next' }).click();
  await expect(page.locator('article li a')).toHaveCount(100);
  expect(site.dramatis('remove', 'fleet').status).toBe(0);
  expect((await page.goto('/books/fleet'))!.status()).toBe(404);
});

test('a stray page number is ignored where there are no pages', async ({ request }) => {
  for (const url of [PRIDE, `/api${ELIZABETH}`, '/embed/pride-and-prejudice/jane-bennet'])
    expect((await request.get(`${url}?page=9`)).status(), url).toBe(200);
});

test('sitemaps lie at the root, since each may list only what is below it, and keep their old URLs', async ({
  request,
  site,
}) => {
  const textAt = async (url: string) => (await request.get(url)).text();
  expect(await textAt('/sitemap.xml')).toContain(`<loc>${site.url}/sitemap-1.xml</loc>`);
  for (const url of ['/sitemap-1.xml', '/sitemaps/1.xml'])
    expect(await textAt(url)).toContain(`<loc>${site.url}${ELIZABETH}</loc>`);
});
