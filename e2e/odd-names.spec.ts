import sharp from 'sharp';
import { expect, test } from './support/site';
import { readSitemaps } from './support/sitemaps';

const NAMES = ['</script><b>', 'A & B', '50%', 'a/b?c#d', '..', '🐉', 'ليلى', '"\'<!--'];
const TITLE = '</title><b> & "Co"';
const book = {
  slug: 'odd',
  title: TITLE,
  protagonist: 'hub',
  characters: [{ id: 'hub', name: 'Hub' }, ...NAMES.map((name) => ({ name, description: `About ${name}` }))],
  relations: NAMES.map((name) => ({ source: name, target: 'hub', label: name })),
};

test.describe.configure({ mode: 'default' });
test.use({ contextOptions: { reducedMotion: 'reduce' } });
test.beforeAll(({ site }) => site.importBook(book));
test.afterAll(({ site }) => void site.dramatis('remove', book.slug));

for (const name of NAMES) {
  test(`${name} stays text, and its URLs work`, async ({ page, request, site }) => {
    const { neighbours } = await (await request.get(`${site.url}/api/books/odd/characters/hub`)).json();
    const id = encodeURIComponent(neighbours.find((each) => each.name === name).id);
    const url = `${site.url}/books/odd/characters/${id}`;
    expect((await readSitemaps(page, '/sitemap.xml')).map((entry) => entry.url)).toContain(url);

    await page.goto(url);
    await expect(page.locator('h1')).toHaveText(name);
    await expect(page).toHaveTitle(`${name} · ${TITLE}`);
    await expect(page.locator('link[rel=canonical]')).toHaveAttribute('href', url);
    const data = await page.locator('script[type="application/ld+json"]').allTextContents();
    const things = data.map((text) => JSON.parse(text)).flatMap((json) => json['@graph'] ?? json);
    expect(things).toContainEqual(expect.objectContaining({ '@type': 'Person', name, url }));

    const card = await request.get((await page.locator('meta[property="og:image"]').getAttribute('content'))!);
    expect(await sharp(await card.body()).metadata()).toMatchObject({ width: 1200, height: 630 });
    const picture = await request.get(`${site.url}/pictures/odd/${id}`);
    const [, fileName] = /filename\*=UTF-8''(.+)/.exec(picture.headers()['content-disposition']!)!;
    expect(decodeURIComponent(fileName!)).toMatch(/^[\p{L}\d][\p{L}\d-]*\.png$/u);

    const { html } = await (await request.get('/oembed', { params: { url } })).json();
    await page.goto('about:blank');
    await page.setContent(html);
    await expect(page.locator('body *')).toHaveCount(1);
    await expect(page.locator('iframe')).toHaveAttribute('title', `${name} · ${TITLE}`);
    await page.goto((await page.locator('iframe').getAttribute('src'))!);
    await expect(page.locator('h1')).toHaveText(name);
  });
}

test('reading and sharing ask no other origin, and break no rule of the content security policy', async ({
  page,
  site,
}) => {
  const faults: string[] = [];
  page.on('request', (request) => new URL(request.url()).origin === site.url || faults.push(request.url()));
  page.on('pageerror', (error) => faults.push(error.message));
  await page.exposeFunction('report', (fault: string) => faults.push(fault));
  await page.addInitScript(`addEventListener('securitypolicyviolation', (event) => report(event.violatedDirective))`);

  for (const path of ['/', '/books/odd/characters', '/embed/odd/hub', '/books/odd']) {
    const policy = (await page.goto(site.url + path))!.headers()['content-security-policy'];
    expect(policy).toContain("default-src 'self'");
    expect(policy).not.toMatch(/unsafe-eval|https?:/);
  }
  await expect(page.locator('[data-stage]')).toHaveAttribute('data-state', /live|resting/);
  await page.locator('[data-stage]').getByRole('link', { name: '</script><b>' }).click();
  await expect(page.locator('h1')).toHaveText('</script><b>');
  await page.getByRole('button', { name: 'QR code' }).click();
  await expect(page.getByRole('dialog', { name: '</script><b>' })).toBeVisible();
  expect(faults).toEqual([]);
});

test('an import moves the sitemap’s dates and renews the card', async ({ page, site }) => {
  const state = async () => ({
    date: (await readSitemaps(page, '/sitemap.xml')).at(-1)!.date!,
    card: (await page.request.get('/cards/odd')).headers().etag,
  });
  const before = await state();
  expect(await state()).toEqual(before);
  site.importBook({ ...book, author: 'A. Writer' });
  const after = await state();
  expect(Date.parse(after.date)).toBeGreaterThan(Date.parse(before.date));
  expect(after.card).not.toBe(before.card);
});
