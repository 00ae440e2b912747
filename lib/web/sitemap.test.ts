import fc from 'fast-check';
import { expect, it } from 'vitest';
import { planSitemaps, writeSitemap, writeSitemapIndex } from './sitemap';

const SITE = 'https://example.org';
const day = (n) => new Date(n * 86_400_000).toISOString();
const valuesOf = (name, xml) => [...xml.matchAll(new RegExp(`<${name}>(.*?)<`, 'g'))].map(([, value]) => value);
const castOf = ({ characters }) => Array.from({ length: characters }, (_, index) => `c${index}`);
const idsIn = (books) => async (slugs) =>
  new Map(slugs.map((slug) => [slug, castOf(books.find((book) => book.slug === slug))]));

it('lists every page once, and never too many in a file', async () => {
  const library = fc.array(fc.tuple(fc.nat(12), fc.nat(4), fc.nat(3)), { maxLength: 6 });
  const property = fc.asyncProperty(library, fc.integer({ min: 1, max: 9 }), async (sizes, capacity) => {
    const books = sizes.map(([characters, chapters, date], index) => ({
      slug: `b${index}`,
      characters,
      chapters,
      updatedAt: day(date),
    }));
    const plan = planSitemaps(books, capacity);
    const listed = [];
    for (const url of valuesOf('loc', writeSitemapIndex(plan, SITE))) {
      const urls = valuesOf('loc', await writeSitemap(plan, url.replace(`${SITE}/sitemap-`, ''), SITE, idsIn(books)));
      expect(urls.length).toBeGreaterThan(0);
      expect(urls.length).toBeLessThanOrEqual(capacity);
      listed.push(...urls);
    }
    expect(new Set(listed).size).toBe(listed.length);
    expect(listed).toHaveLength(sizes.reduce((sum, [characters, chapters]) => sum + characters + chapters + 3, 1));
  });
  await fc.assert(property, { seed: 1 });
});

it('reads only its own books for one sitemap of a million characters', async () => {
  const books = Array.from({ length: 10_000 }, (_, n) => ({
    slug: `b${n}`,
    characters: 100,
    chapters: 0,
    updatedAt: day(n),
  }));
  const plan = planSitemaps(books);
  const read = [];
  const xml = await writeSitemap(plan, '7.xml', SITE, (slugs) => (read.push(...slugs), idsIn(books)(slugs)));
  expect(plan).toHaveLength(52);
  expect(valuesOf('loc', xml)).toHaveLength(20_000);
  expect(read.length).toBeLessThan(200);
});

it('dates a page by its book, and a sitemap by the newest book in it', async () => {
  const books = [3, 1, 2].map((n) => ({ slug: `b${n}`, characters: 0, chapters: 0, updatedAt: day(n) }));
  const plan = planSitemaps(books, 7);
  expect(valuesOf('lastmod', writeSitemapIndex(plan, SITE))).toEqual([day(2), day(3)]);
  expect(valuesOf('lastmod', await writeSitemap(plan, '1.xml', SITE, idsIn(books)))).toEqual(
    [1, 1, 1, 2, 2, 2].map(day),
  );
});

it('escapes URLs, skips a book removed meanwhile, and has no other files', async () => {
  const plan = planSitemaps(['gone', '红'].map((slug) => ({ slug, characters: 1, chapters: 1, updatedAt: day(1) })));
  const idsOf = async () => new Map([['红', ["o'&<"]]]);
  const urls = valuesOf('loc', await writeSitemap(plan, '1.xml', SITE, idsOf));
  expect(urls.slice(3)).toEqual(
    ['map', 'chapters/1', 'characters/o&#39;%26%3C'].map((path) => `${SITE}/books/%E7%BA%A2/${path}`),
  );
  for (const file of ['0.xml', '01.xml', '2.xml', '1'])
    expect(await writeSitemap(plan, file, SITE, idsOf)).toBeUndefined();
});
