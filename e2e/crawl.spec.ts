import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { DomUtils, parseDocument } from 'htmlparser2';
import robotsParser from 'robots-parser';
import { ELIZABETH, expect, PRIDE, test } from './support/site';
import { readSitemaps } from './support/sitemaps';

const characterPaths = ['pride-and-prejudice', 'hongloumeng'].flatMap((slug) =>
  JSON.parse(readFileSync(new URL(`../books/${slug}/book.json`, import.meta.url), 'utf8')).characters.map(
    ({ id }) => `/books/${slug}/characters/${encodeURIComponent(id)}`,
  ),
);

async function readRobots(page: Page) {
  const response = await page.request.get('/robots.txt');
  return robotsParser(response.url(), await response.text());
}

/** As a crawler sees a page, which runs no script. */
function outline(html: string) {
  const { children } = parseDocument(html);
  const [head, body] = ['head', 'body'].map((name) => DomUtils.getElementsByTagName(name, children, true, 1));
  const all = (root: typeof head, tag: string) =>
    DomUtils.getElementsByTagName(tag, root!).map(({ attribs }) => attribs);
  const linked = (rel: RegExp) => all(head, 'link').flatMap((link) => (rel.test(link.rel!) ? link.href! : []));
  return {
    title: DomUtils.textContent(DomUtils.getElementsByTagName('title', head!)),
    headings: all(body, 'h1').length,
    canonical: linked(/^canonical$/),
    isIndexed: !all(head, 'meta').some(({ name, content }) => name === 'robots' && content!.includes('noindex')),
    links: [
      ...all(body, 'a').flatMap(({ href }) => href ?? []),
      ...all(body, 'img').map(({ src }) => src!),
      ...linked(/icon/),
    ],
  };
}

test('a crawl from the library ends, having reached every character and all that the sitemaps list', async ({
  page,
  baseURL,
}) => {
  test.setTimeout(360_000);
  const { origin } = new URL(baseURL!);
  const robots = await readRobots(page);
  const listed = (await readSitemaps(page, robots.getSitemaps()[0]!)).map(({ url }) => url);
  const queue = new Set([`${origin}/`]);
  const titles = new Map<string, string>();

  // Playwright records each of its own requests and assertions as a step, which here would take longer than the pages do.
  for (const url of queue) {
    assert(queue.size < 3 * listed.length, 'a crawler is given far more URLs than there are pages');
    const response = await fetch(url, { redirect: 'manual', headers: { 'Accept-Encoding': 'identity' } });
    const body = Buffer.from(await response.arrayBuffer());
    assert.equal(response.status, 200, url);
    if (!response.headers.get('content-type')!.includes('html')) continue;
    assert(body.length < 500_000, `${url} is too large`);
    const { title, headings, canonical, isIndexed, links } = outline(`${body}`);
    assert.equal(headings, 1, url);
    if (isIndexed) {
      assert.deepEqual(canonical, [url], url);
      assert(!titles.has(title), `${url} repeats the title of another page`);
      titles.set(title, url);
    }
    for (const link of links) {
      const [target] = new URL(link, url).href.split('#');
      if (robots.isAllowed(target!)) queue.add(target!);
    }
  }

  expect(listed).toEqual(expect.arrayContaining(characterPaths.map((path) => origin + path)));
  expect([...titles.values()].filter((url) => !url.includes('?page=')).sort()).toEqual(listed.sort());
});

test('robots.txt closes searches and paths, and leaves open what link previews fetch', async ({ page, baseURL }) => {
  const robots = await readRobots(page);
  const isOpen = (path: string) => robots.isAllowed(new URL(path, baseURL).href);
  const endless = ['/?q=a', `${PRIDE}/characters?upto=3&q=a`, `${PRIDE}/path?from=a&to=b`, `${PRIDE}/path?upto=3&to=b`];
  const previewed = [
    `${ELIZABETH}?upto=3`,
    '/cards/pride-and-prejudice?upto=3',
    '/embed/pride-and-prejudice/elizabeth-bennet',
    `/oembed?url=${encodeURIComponent(baseURL + ELIZABETH)}&format=json`,
  ];
  expect(endless.filter(isOpen)).toEqual([]);
  expect(previewed.filter(isOpen)).toEqual(previewed);
});

test('searches, paths, embeds and chapters stay out of the index', async ({ page, baseURL }) => {
  for (const path of [
    '/?q=pride',
    `${PRIDE}?upto=3`,
    `${PRIDE}/characters?q=jane`,
    `${PRIDE}/path`,
    `${ELIZABETH}?upto=3`,
    '/embed/pride-and-prejudice/elizabeth-bennet',
  ]) {
    const { isIndexed, canonical } = outline(await (await page.request.get(path)).text());
    const plain = new URL(path.split('?')[0]!, baseURL).href;
    expect(!isIndexed || (path.includes('?') && canonical[0] === plain), path).toBe(true);
  }
});
